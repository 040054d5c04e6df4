package dev.langpath.routing;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the links between pages, and reads the locale and the canonical path from a link. */
public final class Links {

    private final UrlScheme scheme;
    private final PathClassifier paths;
    private final SwitchParameter switchParameter;

    Links(UrlScheme scheme, PathClassifier paths, SwitchParameter switchParameter) {
        this.scheme = scheme;
        this.paths = paths;
        this.switchParameter = switchParameter;
    }

    /** Whether a canonical path, which may have a query, is never localized. */
    public boolean isExcluded(String url) {
        return paths.classify(url.substring(0, RawUrl.endOfPath(url))).excluded();
    }

    /**
     * Localizes a URL as a browser would get it, with its base path. Excluded, foreign, relative and already localized
     * URLs stay as they are.
     *
     * @param explicit whether the result must lead to the locale even if detection would find another
     */
    public String localize(Origin from, String url, Locale locale, boolean explicit) {
        int start = startOfPath(from, url);
        int end = RawUrl.endOfPath(url);
        String path = start < 0 ? null : RawUrl.relativeTo(from.basePath(), url.substring(start, end));
        if (path == null) {
            return url;
        }
        PathClassifier.Classification classification = paths.classify(path);
        if (classification.excluded() || classification.prefix() != null) {
            return url;
        }
        Site site = scheme.siteAt(from);
        String suffix = url.substring(end);
        // On a site without prefixes, a URL with the switch parameter is already localized.
        if (site.mode() == PrefixMode.NEVER && switchParameter.localeIn(Query.of(suffix)) != null) {
            return url;
        }
        if (!site.serves(locale)) {
            return scheme.switchUrl(from, path, suffix, locale);
        }
        String localized = explicit
                ? scheme.explicitUrl(site, path, suffix, locale)
                : scheme.ordinaryPath(site, path, locale) + suffix;
        return url.substring(0, start) + from.basePath() + localized;
    }

    /** The URL that leads from a page to a canonical path in another locale, with the page's query. */
    public String switchUrl(Origin from, String path, String query, Locale locale) {
        return RawUrl.escape(scheme.switchUrl(from, path, switchParameter.removeFrom(query), locale));
    }

    /** The locale that a URL shows. Null if the URL has another origin, or leaves the locale to detection. */
    public @Nullable Locale localeOf(Origin from, String url) {
        String path = pathOf(from, url);
        PathClassifier.Classification classification = path == null ? null : paths.classify(path);
        if (classification == null || classification.untouched()) {
            return null;
        }
        Locale chosen = switchParameter.localeIn(Query.of(url));
        if (chosen != null) {
            return chosen;
        }
        if (classification.prefix() != null) {
            return classification.prefix().locale();
        }
        Site site = scheme.siteAt(from);
        return site.mode() == PrefixMode.AS_NEEDED ? site.locales().defaultLocale() : null;
    }

    /** Whether a request names its locale, with a prefix or with the switch parameter. */
    public boolean namesLocale(String path, String query) {
        return paths.classify(path).prefix() != null || switchParameter.localeIn(query) != null;
    }

    /**
     * Adds a parameter which says that the locale cookie was set with this redirect. If the next request has the
     * parameter but not the cookie, the client does not keep cookies.
     */
    public String withCookieMark(String url) {
        int end = RawUrl.endOfPath(url);
        return url.substring(0, end) + Query.add(url.substring(end), switchParameter.cookieMark() + "=1");
    }

    /** Whether a query has the mark of {@link #withCookieMark}. */
    public boolean hasCookieMark(String query) {
        return Query.value(query, List.of(switchParameter.cookieMark())) != null;
    }

    /**
     * The canonical path of a localized URL; null if routing does not handle that URL.
     *
     * @param locale the locale of the URL, if it has no prefix
     */
    public @Nullable String canonicalPathOf(Origin from, String url, Locale locale) {
        String path = pathOf(from, url);
        if (path == null || paths.classify(path).untouched()) {
            return null;
        }
        Prefixes.Match prefix = paths.classify(path).prefix();
        return prefix != null
                ? scheme.pathnames.resolve(prefix.rest(), prefix.locale())
                : scheme.pathnames.resolve(path, locale);
    }

    private static @Nullable String pathOf(Origin from, String url) {
        int start = startOfPath(from, url);
        return start < 0 ? null : RawUrl.relativeTo(from.basePath(), url.substring(start, RawUrl.endOfPath(url)));
    }

    private static int startOfPath(Origin from, String url) {
        return RawUrl.isAbsolutePath(url) ? 0 : from.startOfPath(url);
    }
}
