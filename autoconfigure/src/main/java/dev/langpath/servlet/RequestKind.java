package dev.langpath.servlet;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells from a request's headers what the client means to do with the response. */
final class RequestKind {

    private static final Set<String> PAGE_DESTINATIONS = Set.of("document", "iframe", "frame");
    private static final List<String> PURPOSE_HEADERS = List.of("Sec-Purpose", "Purpose", "X-Sec-Purpose", "X-Moz");

    /** HTTP libraries offer these upgrades on ordinary requests. */
    private static final Pattern NEWER_HTTP = Pattern.compile("(?i)h2|http/|tls/");

    private RequestKind() {}

    /** Whether this is a GET or HEAD for a page. */
    static boolean isNavigation(HttpServletRequest request) {
        String method = request.getMethod();
        if (!method.equals("GET") && !method.equals("HEAD")) {
            return false;
        }
        String destination = request.getHeader("Sec-Fetch-Dest");
        if (destination != null && PAGE_DESTINATIONS.contains(destination)) {
            return true;
        }
        String upgrade = request.getHeader("Upgrade");
        if (upgrade != null && !NEWER_HTTP.matcher(upgrade).lookingAt()) {
            return false;
        }
        String accept = request.getHeader("Accept");
        if ((accept != null && accept.toLowerCase(Locale.ROOT).contains("text/html"))
                || request.getHeader("HX-Boosted") != null) {
            return true;
        }
        // Browsers send no Sec-Fetch-Dest over plain HTTP, where a script's request shows only by its library.
        return destination == null
                && (accept == null || accept.isEmpty() || accept.startsWith("*/*"))
                && request.getHeader("HX-Request") == null
                && !"XMLHttpRequest".equals(request.getHeader("X-Requested-With"));
    }

    /** Whether the visitor has not asked for this page yet, and may never. */
    static boolean isPrefetch(HttpServletRequest request) {
        for (String name : PURPOSE_HEADERS) {
            String purpose = request.getHeader(name);
            if (purpose != null && purpose.contains("prefetch")) {
                return true;
            }
        }
        return request.getHeader("HX-Preloaded") != null;
    }
}
