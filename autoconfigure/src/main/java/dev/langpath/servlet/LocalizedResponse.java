package dev.langpath.servlet;

import dev.langpath.routing.Links;
import dev.langpath.routing.RawUrl;
import dev.langpath.routing.Route;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Localizes a response's redirects, and adds the page's headers just before its body. */
final class LocalizedResponse extends HttpServletResponseWrapper {

    private static final Set<String> HTMX_URL_HEADERS =
            Set.of("hx-redirect", "hx-location", "hx-push-url", "hx-replace-url");

    private final Exchange exchange;
    private final Route.Serve route;
    private boolean finished;
    private @Nullable String localizedLocation;

    LocalizedResponse(HttpServletResponse response, Exchange exchange, Route.Serve route) {
        super(response);
        this.exchange = exchange;
        this.route = route;
    }

    /** Called at the last moment at which headers can surely be set, when the controller has described its page. */
    void finishHeaders() {
        if (!finished && !isCommitted()) {
            finished = true;
            PageHeaders.write(exchange, route, (HttpServletResponse) getResponse());
        }
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        finishHeaders();
        return super.getOutputStream();
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        finishHeaders();
        return super.getWriter();
    }

    @Override
    public void flushBuffer() throws IOException {
        finishHeaders();
        super.flushBuffer();
    }

    @Override
    public void reset() {
        super.reset();
        finished = false;
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        super.sendRedirect(redirectTo(location));
    }

    @Override
    public void sendRedirect(String location, int status) throws IOException {
        super.sendRedirect(redirectTo(location), status);
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
        super.sendRedirect(redirectTo(location), clearBuffer);
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
        super.sendRedirect(redirectTo(location), status, clearBuffer);
    }

    @Override
    public void setStatus(int status) {
        super.setStatus(status);
        localizeLocation();
        reviseHeaders();
    }

    @Override
    public void setContentType(@Nullable String type) {
        super.setContentType(type);
        reviseHeaders();
    }

    /** Status and type may still change after the application has taken the writer. */
    private void reviseHeaders() {
        if (finished) {
            finished = false;
            finishHeaders();
        }
    }

    @Override
    public void setHeader(String name, @Nullable String value) {
        super.setHeader(name, adapt(name, value));
        if (HttpHeaders.LOCATION.equalsIgnoreCase(name)) {
            localizeLocation();
        }
    }

    @Override
    public void addHeader(String name, @Nullable String value) {
        super.addHeader(name, adapt(name, value));
        if (HttpHeaders.LOCATION.equalsIgnoreCase(name)) {
            localizeLocation();
        }
    }

    private @Nullable String adapt(@Nullable String name, @Nullable String value) {
        if (name == null || value == null) {
            return value;
        }
        if (name.regionMatches(true, 0, "HX-", 0, 3) && HTMX_URL_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
            // These may also hold "false" or JSON, which read as relative paths.
            boolean url = name.equalsIgnoreCase("HX-Redirect") || !Links.isRelativePath(value);
            return url ? localize(value) : value;
        }
        return exchange.isPersonal() && name.equalsIgnoreCase(HttpHeaders.CACHE_CONTROL)
                ? PageHeaders.unshared(value)
                : value;
    }

    /** Status and header come in either order, and the location of a 201 names a resource, not a page. */
    private void localizeLocation() {
        String location = getStatus() / 100 == 3 ? getHeader(HttpHeaders.LOCATION) : null;
        if (location != null && !location.equals(localizedLocation)) {
            localizedLocation = localize(location);
            super.setHeader(HttpHeaders.LOCATION, localizedLocation);
        }
    }

    private String redirectTo(String location) {
        finishHeaders();
        return localize(location);
    }

    private String localize(String location) {
        String localized = exchange.page().link(location);
        // Flash attributes wait for the path that the application named, but the next request shows a canonical one.
        FlashMap flash = RequestContextUtils.getOutputFlashMap(exchange.request());
        if (flash != null && flash.getTargetRequestPath() != null && localized.equals(location)) {
            String path = exchange.links().canonicalPathOf(exchange.origin(), location, exchange.getLocale());
            if (path != null) {
                flash.setTargetRequestPath(RawUrl.mapped(exchange.origin().basePath() + path));
            }
        }
        return localized;
    }
}
