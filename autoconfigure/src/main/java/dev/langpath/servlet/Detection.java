package dev.langpath.servlet;

import dev.langpath.locale.InvalidSettingException;
import dev.langpath.locale.LocaleTags;
import dev.langpath.locale.SupportedLocales;
import dev.langpath.web.LocaleDetector;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Finds the locale of a request whose URL names none, by asking its sources in order. */
public final class Detection {

    private static final List<String> BUILT_IN = List.of("referer", "cookie", "header");

    private final List<Source> sources = new ArrayList<>();
    private final @Nullable LocaleCookie cookie;
    private final boolean readsReferer;
    private final boolean opaque;

    /**
     * @param order the value of {@code langpath.routing.detection}
     * @param detectors the application's sources by bean name, in their order
     * @param cookie null if it is turned off
     */
    public Detection(List<String> order, Map<String, LocaleDetector> detectors, @Nullable LocaleCookie cookie) {
        this.cookie = order.contains("cookie") ? cookie : null;
        readsReferer = order.contains("referer");
        opaque = !order.isEmpty() && !detectors.isEmpty();
        List<String> names = new ArrayList<>(order);
        if (opaque) {
            int header = order.indexOf("header");
            names.addAll(
                    header < 0 ? order.size() : header,
                    detectors.keySet().stream()
                            .filter(name -> !order.contains(name))
                            .toList());
        }
        names.forEach(name -> sources.add(source(name, detectors)));
    }

    private static Source source(String name, Map<String, LocaleDetector> detectors) {
        LocaleDetector detector = detectors.get(name);
        if (detector != null) {
            return (exchange, navigation, remembered) -> nearest(exchange, detector.detect(exchange.request()));
        }
        return switch (name) {
            case "referer" -> (exchange, navigation, remembered) -> navigation ? null : referer(exchange);
            case "cookie" -> (exchange, navigation, remembered) -> nearest(exchange, remembered);
            case "header" ->
                (exchange, navigation, remembered) ->
                        negotiate(exchange.request(), exchange.site().locales());
            default ->
                throw new InvalidSettingException(
                        "langpath.routing.detection has '" + name + "', which is not a source of the locale.",
                        "Choose among " + BUILT_IN + " and the names of your LocaleDetector beans.");
        };
    }

    /**
     * @param navigation whether to answer as for a navigation, to which the referring page means nothing
     * @param remembered what the cookie holds, or will hold
     */
    Locale detect(Exchange exchange, boolean navigation, @Nullable Locale remembered) {
        for (Source source : sources) {
            Locale locale = source.detect(exchange, navigation, remembered);
            if (locale != null) {
                return locale;
            }
        }
        return exchange.site().locales().defaultLocale();
    }

    /** The cookie, or null if detection never reads it. */
    @Nullable
    LocaleCookie cookie() {
        return cookie;
    }

    /** Whether the result may depend on more than the headers of {@link #vary}. */
    boolean isOpaque() {
        return opaque;
    }

    String vary(boolean navigation) {
        return readsReferer && !navigation ? "Accept-Language, Cookie, Referer" : "Accept-Language, Cookie";
    }

    static @Nullable Locale negotiate(HttpServletRequest request, SupportedLocales locales) {
        // HTTP lets a list be sent as several lines.
        String header = String.join(",", Collections.list(request.getHeaders(HttpHeaders.ACCEPT_LANGUAGE)));
        return header.isEmpty() ? null : locales.negotiate(header);
    }

    private static @Nullable Locale referer(Exchange exchange) {
        String referer = exchange.request().getHeader(HttpHeaders.REFERER);
        Locale locale = referer == null ? null : exchange.links().localeOf(exchange.origin(), referer);
        return locale != null && exchange.site().locales().all().contains(locale) ? locale : null;
    }

    private static @Nullable Locale nearest(Exchange exchange, @Nullable Locale locale) {
        Locale nearest = locale == null ? null : exchange.site().locales().match(locale);
        return nearest == null || LocaleTags.isPseudo(nearest) ? null : nearest;
    }

    @FunctionalInterface
    private interface Source {

        @Nullable
        Locale detect(Exchange exchange, boolean navigation, @Nullable Locale remembered);
    }
}
