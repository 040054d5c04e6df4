package dev.langpath.servlet;

import dev.langpath.routing.RawUrl;
import dev.langpath.routing.Route;
import dev.langpath.routing.Router;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpHeaders;
import org.springframework.web.util.WebUtils;

/**
 * Carries out the router's decision: redirects a request, or presents it under its canonical path.
 *
 * <p>It must be the first filter, as one before it would see {@code /es/admin} where it looks for {@code /admin}. It
 * trusts forwarded headers exactly as far as the application's own handling of them does.
 */
public final class RoutingFilter implements Filter {

    private final Supplier<Exchanges> exchanges;
    private final Supplier<RequestPreview> preview;

    /** Takes suppliers, as a server creates its filters before the application's other beans are ready. */
    public RoutingFilter(Supplier<Exchanges> exchanges, Supplier<RequestPreview> preview) {
        this.exchanges = exchanges;
        this.preview = preview;
    }

    @Override
    public void doFilter(ServletRequest servletRequest, ServletResponse servletResponse, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) servletRequest;
        HttpServletResponse response = (HttpServletResponse) servletResponse;
        if (request.getDispatcherType() != DispatcherType.REQUEST) {
            resume(request, response, chain);
            return;
        }
        Router router = exchanges.get().router();
        String path = exchanges.get().pathOf(request);
        if (path != null && RawUrl.isMalformed(path)) {
            // Tomcat lets this through inside a ";parameter", and Spring MVC then fails with a 500.
            response.sendError(HttpServletResponse.SC_BAD_REQUEST);
            return;
        }
        if (path == null || router.passes(path)) {
            chain.doFilter(request, response);
            return;
        }
        HttpServletRequest forwarded = preview.get().of(request, response);
        if (forwarded == null) {
            return;
        }
        Exchange exchange = exchanges.get().open(forwarded, path);
        Route route = router.route(exchange);
        if (route instanceof Route.Serve serve) {
            exchange.serve(serve);
            exchange.follow(response, serve.locale(), serve.basis());
            proceed(
                    exchange,
                    canonical(request, exchange, serve),
                    new LocalizedResponse(response, exchange, serve),
                    chain);
        } else if (route instanceof Route.Redirect redirect) {
            redirect(exchange, redirect, response);
        } else {
            chain.doFilter(request, response);
        }
    }

    /** An async or error dispatch may or may not come with the wrappers of the first. */
    private void resume(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Exchange exchange = Exchanges.find(request);
        Route.Serve serve = exchange == null ? null : exchange.route();
        if (exchange == null || serve == null) {
            chain.doFilter(request, response);
            return;
        }
        boolean wrapped = WebUtils.getNativeRequest(request, CanonicalRequest.class) != null;
        boolean localized = WebUtils.getNativeResponse(response, LocalizedResponse.class) != null;
        proceed(
                exchange,
                wrapped ? request : canonical(request, exchange, serve),
                localized ? response : new LocalizedResponse(response, exchange, serve),
                chain);
    }

    private CanonicalRequest canonical(HttpServletRequest request, Exchange exchange, Route.Serve serve) {
        boolean localized = !serve.canonicalPath().equals(exchange.path())
                && (request.getDispatcherType() == DispatcherType.REQUEST
                        || exchange.path().equals(exchanges.get().pathOf(request)));
        return new CanonicalRequest(
                request, exchange, exchanges.get().servletPath(), localized ? serve.canonicalPath() : null);
    }

    private static void proceed(
            Exchange exchange, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        LocaleContext previous = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocaleContext(exchange);
        try {
            chain.doFilter(request, response);
        } finally {
            LocaleContextHolder.setLocaleContext(previous);
        }
        LocalizedResponse localized = WebUtils.getNativeResponse(response, LocalizedResponse.class);
        if (localized != null && !request.isAsyncStarted()) {
            localized.finishHeaders();
        }
    }

    private static void redirect(Exchange exchange, Route.Redirect redirect, HttpServletResponse response) {
        if (redirect.basis() == Route.Basis.CHOICE && redirect.locale() != null) {
            exchange.follow(response, redirect.locale(), redirect.basis());
        }
        String vary = exchange.vary(redirect.basis());
        if (vary != null) {
            response.setHeader(HttpHeaders.VARY, vary);
        }
        // Browsers keep a 308 for ever unless told, which would outlive a change of the settings.
        response.setHeader(HttpHeaders.CACHE_CONTROL, redirect.status() == 308 ? "max-age=3600" : "no-store");
        response.setHeader(HttpHeaders.LOCATION, redirect.location());
        response.setStatus(redirect.status());
    }
}
