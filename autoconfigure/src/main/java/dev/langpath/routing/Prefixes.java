package dev.langpath.routing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.langpath.locale.InvalidSettingException;
import dev.langpath.locale.SupportedLocales;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/** Each locale's path prefix, and the search for one at the start of a path. */
final class Prefixes {

    private static final String PROPERTY = "langpath.routing.prefixes";

    private final Map<Locale, String> byLocale = new HashMap<>();
    private final Map<String, Locale> byKey = new HashMap<>();
    private final int mostSegments;

    Prefixes(SupportedLocales locales, Map<String, String> custom) {
        Map<Locale, String> written = new HashMap<>();
        custom.forEach((tag, prefix) -> written.put(locales.require("A key of " + PROPERTY, tag), prefix));
        int most = 1;
        for (Locale locale : locales.all()) {
            String prefix = read(locale, written.getOrDefault(locale, locale.toLanguageTag()));
            Locale other = byKey.put(key(prefix), locale);
            if (other != null) {
                throw new InvalidSettingException(
                        PROPERTY + " gives both " + other.toLanguageTag() + " and " + locale.toLanguageTag()
                                + " the prefix '" + prefix + "'.",
                        "Give each locale a prefix of its own.");
            }
            byLocale.put(locale, prefix);
            most = Math.max(most, StringUtils.countOccurrencesOf(prefix, "/"));
        }
        mostSegments = most;
    }

    private static String read(Locale locale, String value) {
        // YAML reads a bare `no` as false.
        String path = "/" + (value.equals("false") ? "no" : value.strip().replaceAll("^/|/$", ""));
        if (path.endsWith("/") || !RawUrl.isRegular(path) || path.matches(".*[%;{}*\\s].*")) {
            throw new InvalidSettingException(
                    PROPERTY + "." + locale.toLanguageTag() + " is '" + value + "', which cannot start a path.",
                    "Write one or more plain segments, such as uk or eu/de. To leave out the default locale's"
                            + " prefix, set langpath.routing.prefix to as-needed.");
        }
        return UriUtils.encodePath(RawUrl.normalize(path), UTF_8);
    }

    /** A path with the locale's prefix before it. */
    String add(Locale locale, String path) {
        String prefix = Objects.requireNonNull(byLocale.get(locale));
        return path.equals("/") ? prefix : prefix + path;
    }

    /** The longest prefix that a regular path starts with, in any letter case. */
    @Nullable
    Match find(String path) {
        Match longest = null;
        for (int segments = 0, end = 0; segments < mostSegments && end < path.length(); segments++) {
            int slash = path.indexOf('/', end + 1);
            end = slash < 0 ? path.length() : slash;
            String head = path.substring(0, end);
            Locale locale = byKey.get(key(head));
            if (locale != null) {
                // A container appends ";jsessionid" to "/es" as to any other path.
                int parameters = slash < 0 ? head.indexOf(';', head.lastIndexOf('/')) : -1;
                String rest =
                        slash >= 0 ? path.substring(end) : "/" + (parameters < 0 ? "" : head.substring(parameters));
                longest = new Match(locale, rest, isSpelledRight(head, locale));
            }
        }
        return longest;
    }

    private boolean isSpelledRight(String head, Locale locale) {
        String prefix = add(locale, "/");
        // Some clients and proxies change the case of hex digits, which a redirect could never mend.
        return head.equals(prefix)
                || (head.equalsIgnoreCase(prefix) && RawUrl.key(head).equals(RawUrl.key(prefix)));
    }

    private static String key(String prefix) {
        return RawUrl.key(prefix).toLowerCase(Locale.ROOT);
    }

    record Match(Locale locale, String rest, boolean spelledRight) {}
}
