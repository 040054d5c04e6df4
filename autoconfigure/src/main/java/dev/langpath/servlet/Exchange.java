package dev.langpath.servlet;

import dev.langpath.routing.Links;
import dev.langpath.routing.Origin;
import dev.langpath.routing.PrefixMode;
import dev.langpath.routing.RawUrl;
import dev.langpath.routing.Route;
import dev.langpath.routing.Route.Basis;
import dev.langpath.routing.RoutedPage;
import dev.langpath.routing.Site;
import dev.langpath.routing.Visit;
import dev.langpath.servlet.application.Handlers;
import dev.langpath.servlet.cookie.CookieScope;
import dev.langpath.servlet.readonly.QueryOnlyRequest;
import dev.langpath.web.LocaleChangedEvent;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;
import org.springframework.http.HttpHeaders;

/**
 * The locale and the page of one request. It is kept in a request attribute, so that forwards, async dispatches and
 * error dispatches share it.
 */
final class Exchange implements Visit, TimeZoneAwareLocaleContext {

    /** A separator between digits, as in 1.5, 1,000 and 12/3/24, or at the start of a value, as in .5. */
    private static final Pattern NUMBER_OR_DATE = Pattern.compile("[\\d=](?:[.,/]|%2[CFcf])\\+?\\d");

    private final Exchanges exchanges;
    private final Detection detection;
    private final HttpServletRequest request;
    private final String path;
    private final String query;
    private final Origin origin;
    private final Site site;
    private final RequestKind kind;
    private final boolean navigation;
    private final Preferences preferences;

    private Route.@Nullable Serve route;
    private @Nullable Locale detected;
    private @Nullable Locale locale;
    private @Nullable RoutedPage page;
    private boolean localeChanged;
    private boolean formReadable;
    private boolean privateResponse;

    Exchange(Exchanges exchanges, HttpServletRequest request, String path) {
        this.exchanges = exchanges;
        this.detection = exchanges.detection();
        this.request = request;
        this.path = path;
        query = Objects.requireNonNullElse(request.getQueryString(), "");
        // A forwarded prefix such as "//host" would turn every path into another site's URL.
        String contextPath = RawUrl.isRegular(request.getContextPath()) ? request.getContextPath() : "";
        origin = new Origin(
                request.getScheme(),
                request.getServerName(),
                request.getServerPort(),
                contextPath + exchanges.servletPath());
        site = exchanges.router().scheme().siteAt(origin);
        kind = RequestKind.of(request);
        navigation = kind != RequestKind.OTHER;
        preferences = new Preferences(
                request, detection.cookie(), exchanges.router().scheme().locales());
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public Site site() {
        return site;
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public String query() {
        return query;
    }

    @Override
    public boolean isGet() {
        return RequestKind.isGet(request);
    }

    @Override
    public @Nullable String referer() {
        return request.getHeader(HttpHeaders.REFERER);
    }

    @Override
    public boolean isNavigationTo(String canonicalPath) {
        Handlers handlers = exchanges.application().handlers();
        return switch (kind) {
            case PAGE -> !handlers.isMissingFile(request, canonicalPath, query);
            case ANYTHING -> handlers.showsPage(request, canonicalPath, query);
            case OTHER -> false;
        };
    }

    @Override
    public boolean answersGet(String canonicalPath, String pageQuery) {
        return exchanges.application().handlers().answersGet(request, canonicalPath, pageQuery);
    }

    @Override
    public Locale detected() {
        if (detected == null) {
            // A detector may ask for the current locale. It gets this value, which prevents endless recursion.
            detected = site.locales().defaultLocale();
            detected = detection.detect(this, navigation, preferences.locale());
        }
        return detected;
    }

    @Override
    public boolean canRemember(Locale wanted) {
        Locale sent = preferences.sentLocale();
        boolean clientDroppedCookie = links().hasCookieMark(query) && !wanted.equals(sent);
        boolean canSetCookie = detection.cookie() != null && (preferences.hasWritten(wanted) || mayWriteCookie());
        Locale remembered = canSetCookie ? wanted : preferences.locale();
        Locale cookieOnNextRequest = clientDroppedCookie ? sent : remembered;
        return detectAsForPage(cookieOnNextRequest).equals(wanted);
    }

    @Override
    public Locale getLocale() {
        return locale != null ? locale : detected();
    }

    @Override
    public @Nullable TimeZone getTimeZone() {
        return preferences.zone();
    }

    Preferences preferences() {
        return preferences;
    }

    HttpServletRequest request() {
        return request;
    }

    /** The request for the application's resolver. A form's body is hidden until {@link #letResolverReadForm}. */
    HttpServletRequest requestForResolver() {
        return formReadable ? request : new QueryOnlyRequest(request);
    }

    /**
     * Called when the application asks its resolver for the locale. Its filters have run by then, so the resolver may
     * safely read a form's fields. Detection is repeated, as one of the fields may name the locale.
     */
    void letResolverReadForm() {
        if (!formReadable && !localeChanged && (route == null || isLocaleDetected())) {
            detected = null;
            locale = null;
        }
        formReadable = true;
    }

    CookieScope cookieScope() {
        String canonicalUri = route == null ? request.getRequestURI() : origin.basePath() + route.canonicalPath();
        return new CookieScope(request, canonicalUri, origin, exchanges.router().cookiePaths());
    }

    Links links() {
        return exchanges.router().links();
    }

    /** How the request is served; null if routing leaves it alone. */
    Route.@Nullable Serve route() {
        return route;
    }

    /** Whether the locale came from detection, so that other visitors may get other languages at this URL. */
    boolean isLocaleDetected() {
        return route != null && route.basis() == Basis.DETECTION;
    }

    void serve(Route.Serve serve) {
        route = serve;
        locale = serve.locale();
        // A cached response would skip routing, so the cookie for a choice would not be set. And a cache cannot tell
        // visitors apart if detection reads inputs that Vary cannot name.
        privateResponse |=
                serve.basis() == Basis.CHOICE || (serve.basis() == Basis.DETECTION && detection.hasUnknownInputs());
    }

    RoutedPage page() {
        if (page == null) {
            page = new RoutedPage(
                    exchanges.router(), this, route == null ? null : route.canonicalPath(), this::getLocale);
        }
        return page;
    }

    /** The request headers that chose this response's language; null if the URL did. */
    @Nullable
    String vary(Basis basis) {
        return basis == Basis.URL ? null : detection.vary(!navigation || mayBeGetForm());
    }

    /**
     * Whether this may be a GET form, sent from a page of the locale that has no prefix, with a number or a date in it.
     * Such a request must stay in that locale, as another one would read the values differently. It looks just like a
     * link, which should follow the visitor's last choice, so the values are the only hint.
     */
    boolean mayBeGetForm() {
        return site.mode() == PrefixMode.AS_NEEDED
                && !query.isEmpty()
                && NUMBER_OR_DATE.matcher(query).find()
                && !links().namesLocale(path, query);
    }

    /** Whether the response depends on the visitor in a way that {@link #vary} cannot describe to a shared cache. */
    boolean isPrivate() {
        return privateResponse || preferences.setsCookie();
    }

    /** Remembers the locale that a navigation's URL asks for, if detection would have found another. */
    void rememberLocaleOfUrl(HttpServletResponse response, Locale wanted, Basis basis) {
        if (navigation && basis != Basis.DETECTION && !wanted.equals(detected()) && mayWriteCookie()) {
            if (preferences.remember(response, wanted) || basis == Basis.CHOICE) {
                exchanges.events().publishEvent(new LocaleChangedEvent(request, detected(), wanted));
            }
        }
    }

    /** Changes the locale because the application asks for it. Null forgets the visitor's choice. */
    void changeLocale(@Nullable HttpServletResponse response, @Nullable Locale wanted) {
        Locale previous = getLocale();
        Locale next = wanted == null
                ? localeWithoutChoice()
                : exchanges.router().scheme().locales().match(wanted);
        if (next == null) {
            return;
        }
        locale = next;
        localeChanged = true;
        privateResponse |= !next.equals(previous);
        if (response != null) {
            preferences.remember(response, wanted == null ? null : next);
        }
        if (!next.equals(previous)) {
            exchanges.events().publishEvent(new LocaleChangedEvent(request, previous, next));
        }
    }

    /** Sets the locale of a request that routing left alone, without a cookie or an event. */
    void restoreLocale(Locale known) {
        locale = known;
        localeChanged = true;
    }

    /**
     * Prepares a redirect of the application to a locale whose URLs depend on the cookie: sets the cookie, and marks
     * the URL, so that the next request shows whether the client kept it.
     *
     * <p>Without this check, a client that drops the cookie would return to its detected locale, where the application
     * would redirect it again, without end. Other cookies in the request are no proof that it keeps ours: a frame on
     * another site sends only those with {@code SameSite=None}.
     */
    String withCookieCheck(HttpServletResponse response, String location) {
        Locale target = links().localeOf(origin, location);
        if (target == null
                || target.equals(getLocale())
                || !site.serves(target)
                || site.urlDetermines(target)
                || RequestKind.isPrefetch(request)) {
            return location;
        }
        Locale localeWithoutCookie = detectAsForPage(preferences.sentLocale());
        if (target.equals(localeWithoutCookie) || !preferences.remember(response, target)) {
            return location;
        }
        exchanges.events().publishEvent(new LocaleChangedEvent(request, localeWithoutCookie, target));
        return links().withCookieMark(location);
    }

    private Locale localeWithoutChoice() {
        return route != null && route.basis() == Basis.URL ? route.locale() : detectAsForPage(null);
    }

    /** What detection would find if the visitor opened a page, with this locale in the cookie. */
    private Locale detectAsForPage(@Nullable Locale inCookie) {
        return detection.detect(this, true, inCookie);
    }

    private boolean mayWriteCookie() {
        return navigation && !RequestKind.isPrefetch(request);
    }
}
