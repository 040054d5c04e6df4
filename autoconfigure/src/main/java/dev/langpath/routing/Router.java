package dev.langpath.routing;

import dev.langpath.routing.Route.Basis;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The routing rules, in the order of the manual. */
public final class Router {

    private static final Route PASS = new Route.Pass();

    private final UrlScheme scheme;
    private final Application application;
    private final PathClassifier paths;
    private final SwitchParameter switchParameter;
    private final Links links;
    private final AbsoluteUrls absoluteUrls;
    private final LinkHeaders linkHeaders;
    private final CookiePaths cookiePaths;
    private volatile LinkCache linkCache;

    public Router(UrlScheme scheme, Application application) {
        this.scheme = scheme;
        this.application = application;
        this.paths = new PathClassifier(scheme, application);
        this.switchParameter = new SwitchParameter(scheme, application);
        this.links = new Links(scheme, paths, switchParameter);
        this.linkCache = new LinkCache(links);
        this.absoluteUrls = new AbsoluteUrls(scheme, paths, switchParameter);
        this.linkHeaders = new LinkHeaders(scheme, absoluteUrls);
        this.cookiePaths = new CookiePaths(scheme, paths);
    }

    public UrlScheme scheme() {
        return scheme;
    }

    public Links links() {
        return links;
    }

    public CookiePaths cookiePaths() {
        return cookiePaths;
    }

    AbsoluteUrls absoluteUrls() {
        return absoluteUrls;
    }

    LinkCache linkCache() {
        return linkCache;
    }

    LinkHeaders linkHeaders() {
        return linkHeaders;
    }

    /** Clears what is cached about paths. Call it when the answers of the {@link Application} have changed. */
    public void refresh() {
        paths.clearCache();
        linkCache = new LinkCache(links);
    }

    /** Whether requests for a path are left alone. This needs only the path, so it is cheaper than {@link #route}. */
    public boolean passes(String path) {
        return paths.classify(path).untouched();
    }

    public Route route(Visit visit) {
        PathClassifier.Classification classification = paths.classify(visit.path());
        if (classification.untouched()) {
            return PASS;
        }

        Prefixes.Match prefix = classification.prefix();
        Locale chosen = switchParameter.localeIn(visit.query());
        String spelling = prefix != null ? prefix.rest() : visit.path();
        String path =
                scheme.pathnames.resolve(spelling, prefix != null ? prefix.locale() : unprefixedLocale(visit, chosen));

        SwitchParameter.Page chosenPage = switchParameter.pageIn(visit.query());
        if (chosenPage != null && visit.isNavigationTo(path)) {
            String location =
                    links.switchUrl(visit.origin(), chosenPage.canonicalPath(), visit.query(), chosenPage.locale());
            return redirect(302, location, null, Basis.URL);
        }
        // An excluded path is never served under a localized spelling: a proxy that guards it would not know that one.
        if (paths.classify(path).excluded()) {
            return redirect(307, visit.origin().basePath() + path + Query.suffix(visit.query()), null, Basis.URL);
        }
        if (prefix != null && prefix.alias()) {
            return redirectAlias(visit, path, prefix.locale());
        }
        Route route;
        if (chosen != null) {
            route = routeChosen(visit, path, chosen);
        } else if (prefix == null) {
            route = routeUnprefixed(visit, path);
        } else {
            route = routePrefixed(visit, path, prefix);
        }
        if (route instanceof Route.Serve serve && !application.runsAllFilters(visit.path(), path)) {
            return redirectThroughFilters(visit, serve);
        }
        return route;
    }

    /**
     * The container chooses filters by the requested path, and only correct spellings are mapped to them. Serving any
     * other spelling would skip a filter, so the request is repeated with the correct one.
     */
    private Route redirectThroughFilters(Visit visit, Route.Serve serve) {
        String query = switchParameter.removeFrom(visit.query());
        String url = scheme.explicitUrl(visit.site(), serve.canonicalPath(), query, serve.locale());
        // The new URL names the locale, so a choice is remembered when that URL is requested, and not now.
        Basis basis = serve.basis() == Basis.CHOICE ? Basis.URL : serve.basis();
        return redirect(307, visit.origin().basePath() + url, null, basis);
    }

    /** The language in which a path without a prefix is expected to be written; null if it is canonical. */
    private static @Nullable Locale unprefixedLocale(Visit visit, @Nullable Locale chosen) {
        return switch (visit.site().mode()) {
            case ALWAYS -> null;
            case AS_NEEDED -> visit.site().locales().defaultLocale();
            case NEVER -> chosen != null ? chosen : visit.detected();
        };
    }

    /** The URL starts with an alias of a locale. */
    private Route redirectAlias(Visit visit, String path, Locale locale) {
        Site site = visit.site();
        String query = Query.suffix(visit.query());
        String explicit = scheme.switchUrl(visit.origin(), path, query, locale);
        if (site.urlDetermines(locale) || !site.serves(locale)) {
            return redirect(308, explicit, locale, Basis.URL);
        }
        // The ordinary URL saves a second redirect, but it works only if detection finds this locale for the visitor.
        String location = visit.detected().equals(locale) ? ordinaryUrl(visit, path, locale) + query : explicit;
        return redirect(308, location, locale, Basis.DETECTION);
    }

    /** The URL starts with a locale's prefix. */
    private Route routePrefixed(Visit visit, String path, Prefixes.Match prefix) {
        Locale locale = prefix.locale();
        Site site = visit.site();
        if (!site.serves(locale) && visit.isNavigationTo(path)) {
            String onOtherDomain = scheme.switchUrl(visit.origin(), path, Query.suffix(visit.query()), locale);
            return redirect(308, onOtherDomain, locale, Basis.URL);
        }
        // A prefix that the page's ordinary URL does not have is a request to switch to that locale.
        if (!site.usesPrefix(locale)
                && paths.classify(scheme.ordinaryPath(site, path, locale)).prefix() == null) {
            return routeChosen(visit, path, locale);
        }
        if (!prefix.spelledCorrectly() || scheme.pathnames.isMisspelled(prefix.rest(), locale, path)) {
            return redirect(308, ordinaryUrl(visit, path, locale) + Query.suffix(visit.query()), locale, Basis.URL);
        }
        return new Route.Serve(locale, path, Basis.URL);
    }

    /** The visitor chooses a locale. Redirects to the ordinary URL, if the visitor will still get that locale there. */
    private Route routeChosen(Visit visit, String path, Locale locale) {
        if (visit.isNavigationTo(path)) {
            String query = switchParameter.removeFrom(visit.query());
            if (!visit.site().serves(locale)) {
                return redirect(302, scheme.switchUrl(visit.origin(), path, query, locale), locale, Basis.URL);
            }
            if (visit.site().urlDetermines(locale) || visit.canRemember(locale)) {
                return redirect(302, ordinaryUrl(visit, path, locale) + query, locale, Basis.CHOICE);
            }
        }
        return new Route.Serve(locale, path, Basis.CHOICE);
    }

    /** The URL names no locale. */
    private Route routeUnprefixed(Visit visit, String path) {
        Locale locale = visit.detected();
        Site site = visit.site();
        Basis basis = site.hasOneLocale() && !site.usesPrefix(locale) ? Basis.URL : Basis.DETECTION;
        boolean hasOtherUrl = site.usesPrefix(locale) || scheme.pathnames.isMisspelled(visit.path(), locale, path);
        if (hasOtherUrl && visit.isNavigationTo(path)) {
            int status = basis == Basis.URL ? 308 : 302;
            return redirect(status, ordinaryUrl(visit, path, locale) + Query.suffix(visit.query()), locale, basis);
        }
        return new Route.Serve(locale, path, basis);
    }

    private String ordinaryUrl(Visit visit, String path, Locale locale) {
        return visit.origin().basePath() + scheme.ordinaryPath(visit.site(), path, locale);
    }

    // Only regular paths get here, so no location starts with "//" or "/\", which browsers read as another site.
    private static Route redirect(int status, String location, @Nullable Locale locale, Basis basis) {
        return new Route.Redirect(status, RawUrl.escape(location), locale, basis);
    }
}
