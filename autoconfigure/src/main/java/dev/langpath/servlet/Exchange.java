package dev.langpath.servlet;

import dev.langpath.locale.LocaleTags;
import dev.langpath.routing.Links;
import dev.langpath.routing.Origin;
import dev.langpath.routing.RawUrl;
import dev.langpath.routing.Route;
import dev.langpath.routing.Route.Basis;
import dev.langpath.routing.RoutedPage;
import dev.langpath.routing.Site;
import dev.langpath.routing.Visit;
import dev.langpath.web.LocaleChangedEvent;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;

/** One request's locale and page, kept in an attribute so that its forwards, async and error dispatches share them. */
final class Exchange implements Visit, LocaleContext {

    private final Exchanges exchanges;
    private final Detection detection;
    private final HttpServletRequest request;
    private final String path;
    private final String query;
    private final Origin origin;
    private final Site site;
    private final boolean navigation;

    private Route.@Nullable Serve route;
    private @Nullable Locale detected;
    private @Nullable Locale locale;
    private @Nullable Locale written;
    private @Nullable RoutedPage page;
    private boolean personal;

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
        navigation = RequestKind.isNavigation(request);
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
    public boolean isNavigation() {
        return navigation;
    }

    @Override
    public Locale detected() {
        if (detected == null) {
            // A detector that asks for the current locale gets this, instead of asking itself for ever.
            detected = site.locales().defaultLocale();
            detected = detection.detect(this, navigation, remembered());
        }
        return detected;
    }

    @Override
    public boolean canRemember(Locale wanted) {
        boolean writes = detection.cookie() != null && (wanted.equals(written) || mayWriteCookie());
        return detection.detect(this, true, writes ? wanted : remembered()).equals(wanted);
    }

    @Override
    public Locale getLocale() {
        return locale != null ? locale : detected();
    }

    HttpServletRequest request() {
        return request;
    }

    Links links() {
        return exchanges.router().links();
    }

    /** How the request is served; null if routing leaves it alone. */
    Route.@Nullable Serve route() {
        return route;
    }

    void serve(Route.Serve serve) {
        route = serve;
        locale = serve.locale();
        // From a cache, a choice would never be remembered.
        personal |= serve.basis() == Basis.CHOICE || (serve.basis() == Basis.DETECTION && detection.isOpaque());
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
        return basis == Basis.URL ? null : detection.vary(navigation);
    }

    /** Whether the response holds something of this visitor's that {@link #vary} cannot describe to a shared cache. */
    boolean isPersonal() {
        return personal;
    }

    /** Remembers the locale that a navigation's URL asks for, if detection would have found another. */
    void follow(HttpServletResponse response, Locale wanted, Basis basis) {
        if (navigation && basis != Basis.DETECTION && !wanted.equals(detected()) && mayWriteCookie()) {
            if (remember(response, wanted) || basis == Basis.CHOICE) {
                exchanges.events().publishEvent(new LocaleChangedEvent(request, detected(), wanted));
            }
        }
    }

    /** Changes the locale at the application's word; null forgets the visitor's choice. */
    void change(@Nullable HttpServletResponse response, @Nullable Locale wanted) {
        Locale previous = getLocale();
        Locale next = wanted == null
                ? unchosen()
                : exchanges.router().scheme().locales().match(wanted);
        if (next == null) {
            return;
        }
        locale = next;
        personal |= !next.equals(previous);
        if (response != null) {
            remember(response, wanted == null ? null : next);
        }
        if (!next.equals(previous)) {
            exchanges.events().publishEvent(new LocaleChangedEvent(request, previous, next));
        }
    }

    private Locale unchosen() {
        return route != null && route.basis() == Basis.URL ? route.locale() : detection.detect(this, true, null);
    }

    private boolean remember(HttpServletResponse response, @Nullable Locale wanted) {
        LocaleCookie cookie = detection.cookie();
        if (cookie == null || Objects.equals(wanted, remembered()) || (wanted != null && LocaleTags.isPseudo(wanted))) {
            return false;
        }
        cookie.write(request, response, wanted);
        written = wanted;
        personal = true;
        return true;
    }

    private @Nullable Locale remembered() {
        LocaleCookie cookie = detection.cookie();
        return written != null || cookie == null
                ? written
                : cookie.read(request, exchanges.router().scheme().locales());
    }

    private boolean mayWriteCookie() {
        return navigation && !RequestKind.isPrefetch(request);
    }
}
