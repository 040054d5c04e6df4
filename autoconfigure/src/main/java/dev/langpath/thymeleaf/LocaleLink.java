package dev.langpath.thymeleaf;

import dev.langpath.locale.LocaleTags;
import dev.langpath.web.LocalizedPage;
import java.util.Locale;
import org.thymeleaf.context.IExpressionContext;

/** A supported locale as a hand-made switcher needs it. */
public final class LocaleLink {

    private final Pages pages;
    private final IExpressionContext context;
    private final Locale locale;

    LocaleLink(Pages pages, IExpressionContext context, Locale locale) {
        this.pages = pages;
        this.context = context;
        this.locale = locale;
    }

    /** The locale itself. */
    public Locale getLocale() {
        return locale;
    }

    /** The language tag, for {@code lang} and {@code hreflang}. */
    public String getTag() {
        return pages.language(locale).tag();
    }

    /** {@code ltr} or {@code rtl}. */
    public String getDir() {
        return pages.language(locale).dir();
    }

    /** The name of the language in that language. */
    public String getNativeName() {
        return pages.language(locale).nativeName();
    }

    /** The name of the language in the template's language. */
    public String getName() {
        Locale language = pages.locale(context);
        return Language.capitalized(LocaleTags.displayName(locale, language), language);
    }

    /** Whether it is the template's locale. */
    public boolean isCurrent() {
        return locale.equals(pages.locale(context));
    }

    /** Whether this page exists in it. */
    public boolean isAvailable() {
        LocalizedPage page = pages.page(context);
        return page == null || page.locales().contains(locale);
    }

    /** The URL of this page and query in it; of its home page if this page is not available, and in a mail. */
    public String getUrl() {
        LocalizedPage page = pages.page(context);
        return page != null ? page.switchUrl(locale) : pages.url(context, "/", locale);
    }

    /** The language tag. */
    @Override
    public String toString() {
        return getTag();
    }
}
