package dev.langpath.thymeleaf;

import dev.langpath.Translations;
import dev.langpath.routing.RoutedPage;
import dev.langpath.routing.RoutedUrls;
import dev.langpath.web.LocalizedPage;
import dev.langpath.web.LocalizedUrls;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.IWebContext;

/** Tells the dialect which language and which page a template is being rendered for. */
record Pages(
        Translations translations,
        @Nullable LocalizedUrls urls,
        String parameter,
        BiFunction<String, Locale, @Nullable String> catalogPaths,
        Map<Locale, Language> languages) {

    Pages(
            Translations translations,
            @Nullable LocalizedUrls urls,
            String parameter,
            BiFunction<String, Locale, @Nullable String> catalogPaths) {
        this(translations, urls, parameter, catalogPaths, new ConcurrentHashMap<>());
    }

    /** The supported locale nearest to the template's. */
    Locale locale(IExpressionContext context) {
        return translations.forLocale(context.getLocale()).locale();
    }

    Language language(Locale supported) {
        Language known = languages.get(supported);
        return known != null ? known : languages.computeIfAbsent(supported, Language::new);
    }

    /** Null for a mail, even one that is written during a request. */
    @Nullable
    LocalizedPage page(IExpressionContext context) {
        return urls != null && context instanceof IWebContext ? urls.currentPage() : null;
    }

    String url(IExpressionContext context, String path, Locale locale) {
        if (urls == null) {
            throw new IllegalStateException("#i18n writes URLs only with spring-web on the class path. Add it.");
        }
        if (context instanceof IWebContext) {
            return urls.currentPage() instanceof RoutedPage page ? page.url(path, locale) : urls.localize(path, locale);
        }
        return urls instanceof RoutedUrls routed ? routed.detached(path, locale) : urls.absolute(path, locale);
    }
}
