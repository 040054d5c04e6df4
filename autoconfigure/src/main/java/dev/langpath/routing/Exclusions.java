package dev.langpath.routing;

import dev.langpath.locale.InvalidSettingException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/** The path patterns that are never localized. */
final class Exclusions {

    private static final List<String> BUILT_IN = List.of(
            "/favicon.ico",
            "/robots.txt",
            "/sitemap.xml",
            "/sitemap-*.xml",
            "/.well-known/**",
            "/_i18n/**",
            "/oauth2/**",
            "/login/oauth2/**",
            "/authorize/oauth2/**",
            "/logout/connect/**",
            "/saml2/**",
            "/login/saml2/**",
            "/logout/saml2/**");

    private final List<PathPattern> builtIn;
    private final List<PathPattern> excluded;
    private final List<PathPattern> included;
    private final List<PathPattern> prefixed;

    Exclusions(List<String> exclude, List<String> include, Prefixes prefixes) {
        builtIn = parse("", BUILT_IN);
        excluded = parse(
                "exclude", Stream.concat(Stream.of("/api/**"), exclude.stream()).toList());
        included = parse("include", include);
        prefixed = excluded.stream()
                .filter(pattern -> RawUrl.isRegular(pattern.getPatternString())
                        && prefixes.find(pattern.getPatternString()) != null)
                .toList();
    }

    private static List<PathPattern> parse(String property, List<String> patterns) {
        PathPatternParser parser = PathPatternParser.defaultInstance;
        List<PathPattern> parsed = new ArrayList<>();
        for (String pattern : patterns) {
            try {
                parsed.add(parser.parse(parser.initFullPathPattern(pattern.strip())));
            } catch (PatternParseException ex) {
                throw new InvalidSettingException(
                        "langpath.routing." + property + " has '" + pattern + "', which is not a path pattern: "
                                + ex.getMessage() + ".",
                        "Write a pattern such as /webhooks/** or /files/*.pdf.");
            }
        }
        return parsed;
    }

    boolean excludes(PathContainer path) {
        return matches(builtIn, path) || (matches(excluded, path) && !matches(included, path));
    }

    /** Whether a pattern that itself starts with a locale's prefix, as {@code /es/legacy/**} does, matches. */
    boolean excludesWithPrefix(PathContainer path) {
        return matches(prefixed, path) && !matches(included, path);
    }

    private static boolean matches(List<PathPattern> patterns, PathContainer path) {
        for (PathPattern pattern : patterns) {
            if (pattern.matches(path)) {
                return true;
            }
        }
        return false;
    }
}
