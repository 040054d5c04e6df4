package dev.langpath.thymeleaf;

import dev.langpath.Translator;
import dev.langpath.catalog.Problem;
import dev.langpath.locale.LocaleTags;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;

/** The {@code #i18n} object of templates. It speaks the locale of the template's context. */
public final class I18n {

    private final Pages pages;
    private final IExpressionContext context;
    private final Translator translator;

    I18n(Pages pages, IExpressionContext context) {
        this.pages = pages;
        this.context = context;
        this.translator = pages.translations().forLocale(context.getLocale());
    }

    /** A message as plain text. */
    public String t(String key) {
        return translator.text(key);
    }

    /** A message as plain text, with a map of named arguments or with one argument, which may be a list. */
    public String t(String key, @Nullable Object argument) {
        return translator.text(key, new @Nullable Object[] {argument});
    }

    /** A message as plain text, with positional arguments. */
    public String t(String key, @Nullable Object first, @Nullable Object second, @Nullable Object... more) {
        return translator.text(key, join(first, second, more));
    }

    /** A message as markup that is safe for {@code th:utext}. */
    public String html(String key) {
        return Markup.inert(translator.html(key));
    }

    /** A message as safe markup, with a map of named arguments or with one argument, which may be a list. */
    public String html(String key, @Nullable Object argument) {
        return Markup.inert(translator.html(key, new @Nullable Object[] {argument}));
    }

    /** A message as safe markup, with positional arguments. */
    public String html(String key, @Nullable Object first, @Nullable Object second, @Nullable Object... more) {
        return Markup.inert(translator.html(key, join(first, second, more)));
    }

    private static @Nullable Object[] join(@Nullable Object first, @Nullable Object second, @Nullable Object[] more) {
        return Stream.concat(Stream.of(first, second), Arrays.stream(more)).toArray();
    }

    /** Whether a message exists, here or in a fallback. */
    public boolean has(String key) {
        return translator.has(key);
    }

    /** The locale of this template. */
    public LocaleLink locale() {
        return new LocaleLink(pages, context, translator.locale());
    }

    /** Every supported locale, in the declared order, each with a link to this page. */
    public List<LocaleLink> locales() {
        return pages.translations().locales().stream()
                .map(locale -> new LocaleLink(pages, context, locale))
                .toList();
    }

    /** The URL of a canonical path in this template's locale; absolute in a mail. */
    public String url(String path) {
        return url(path, translator.locale());
    }

    /** The URL of a canonical path in the locale with this language tag; absolute in a mail. */
    public String url(String path, String tag) {
        Locale locale = LocaleTags.parse(tag);
        if (locale == null) {
            throw new IllegalArgumentException("#i18n.url takes a path and then a language tag, such as 'pt-BR'.");
        }
        return url(path, locale);
    }

    /** The URL of a canonical path in a locale; absolute in a mail. */
    public String url(String path, Locale locale) {
        return pages.url(context, path, locale);
    }

    /** The URL of a published namespace in this template's locale. It changes with the messages, so caches keep it. */
    public String catalogUrl(String namespace) {
        String path = pages.catalogPaths().apply(namespace, translator.locale());
        if (path == null) {
            throw new IllegalArgumentException("The namespace '" + Problem.printable(namespace)
                    + "' is not published. Add it to langpath.messages.publish.");
        }
        return url(path);
    }
}
