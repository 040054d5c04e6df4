package dev.langpath.sitemap;

import dev.langpath.locale.SupportedLocales;
import dev.langpath.routing.PathPatterns;
import dev.langpath.web.LocalizedUrls;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;
import org.springframework.web.servlet.function.RequestPredicate;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/**
 * Serves {@code /sitemap.xml}. Past the protocol's limits it is an index of {@code /sitemap-1.xml} and so on. Pages are
 * streamed, so memory does not grow with their number. Not API.
 */
public final class Sitemap {

    private static final String PATH = "/sitemap.xml";
    private static final int MAX_URLS = 50_000;
    /** The protocol allows 52,428,800 bytes, the root element included. */
    private static final int MAX_BYTES = 50_000_000;

    private static final String NAMESPACE = "xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\"";

    private final SitemapEntries entries;
    private final List<SitemapSource> sources;

    public Sitemap(LocalizedUrls urls, SupportedLocales locales, List<String> exclude, List<SitemapSource> sources) {
        this.entries = new SitemapEntries(urls, locales, new PathPatterns("langpath.sitemap.exclude", exclude));
        this.sources = List.copyOf(sources);
    }

    public RouterFunction<ServerResponse> route() {
        RequestPredicate read = RequestPredicates.methods(HttpMethod.GET, HttpMethod.HEAD);
        return RouterFunctions.route(read.and(RequestPredicates.path(PATH)), this::whole)
                .andRoute(
                        read.and(RequestPredicates.path("/sitemap-{part:[1-9][0-9]{0,4}}.xml")),
                        request -> part(rootOf(request), Integer.parseInt(request.pathVariable("part"))));
    }

    private ServerResponse whole(ServerRequest request) throws IOException {
        String root = rootOf(request);
        int parts = walk(root, Integer.MAX_VALUE, entry -> {});
        if (parts == 1) {
            return part(root, 1);
        }
        return ServerResponse.ok().build((ignored, response) -> {
            begin(response, "<sitemapindex " + NAMESPACE + ">\n");
            for (int part = 1; part <= parts; part++) {
                String url = SitemapEntries.escape(root + "/sitemap-" + part + ".xml");
                write(response, "<sitemap><loc>" + url + "</loc></sitemap>\n");
            }
            write(response, "</sitemapindex>\n");
            return null;
        });
    }

    private ServerResponse part(String root, int part) {
        String start = "<urlset " + NAMESPACE + " xmlns:xhtml=\"http://www.w3.org/1999/xhtml\">\n";
        return ServerResponse.ok().build((ignored, response) -> {
            // Whether a part exists shows only at its first entry. The first part exists even without one.
            AtomicBoolean begun = new AtomicBoolean(part == 1);
            if (part == 1) {
                begin(response, start);
            }
            walk(root, part, entry -> {
                if (!begun.getAndSet(true)) {
                    begin(response, start);
                }
                write(response, entry);
            });
            if (!begun.get()) {
                response.sendError(HttpServletResponse.SC_NOT_FOUND);
            } else {
                write(response, "</urlset>\n");
            }
            return null;
        });
    }

    /** Gives the entries of one part to a sink, and tells the number of the last part that it came to. */
    private int walk(String root, int wanted, Sink sink) throws IOException {
        int part = 1;
        int urls = 0;
        long bytes = 0;
        for (SitemapSource source : sources) {
            try (Stream<SitemapPage> pages = source.pages()) {
                for (Iterator<SitemapPage> rest = pages.iterator(); rest.hasNext() && part <= wanted; ) {
                    for (String entry : entries.of(rest.next(), root).toList()) {
                        // URLs are encoded, so each character is a byte.
                        if (urls == MAX_URLS || bytes + entry.length() > MAX_BYTES) {
                            part++;
                            urls = 0;
                            bytes = 0;
                        }
                        urls++;
                        bytes += entry.length();
                        if (part == wanted) {
                            sink.accept(entry);
                        }
                    }
                }
            }
        }
        return part;
    }

    /** Each configured domain has a sitemap of its own, and any other host gets the default locale's. */
    private String rootOf(ServerRequest request) {
        String host = "://" + request.servletRequest().getServerName().toLowerCase(Locale.ROOT);
        String url = entries.locales().all().stream()
                .map(locale -> entries.urls().absolute(PATH, locale))
                .filter(candidate -> candidate.contains(host + "/") || candidate.contains(host + ":"))
                .findFirst()
                .orElseGet(() -> entries.urls().absolute(PATH, entries.locales().defaultLocale()));
        return url.substring(0, url.length() - PATH.length());
    }

    private static void begin(HttpServletResponse response, String rootElement) throws IOException {
        response.setContentType("application/xml");
        write(response, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + rootElement);
    }

    private static void write(HttpServletResponse response, String xml) throws IOException {
        response.getOutputStream().write(xml.getBytes(StandardCharsets.UTF_8));
    }

    @FunctionalInterface
    private interface Sink {
        void accept(String entry) throws IOException;
    }
}
