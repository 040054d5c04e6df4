package dev.langpath.sitemap;

import dev.langpath.locale.InvalidSettingException;
import java.util.List;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import org.springframework.web.util.pattern.PatternParseException;

/** The path patterns of a property. */
final class PathPatterns {

    private final List<PathPattern> patterns;

    PathPatterns(String property, List<String> written) {
        patterns = written.stream().map(pattern -> parse(property, pattern)).toList();
    }

    private static PathPattern parse(String property, String pattern) {
        PathPatternParser parser = PathPatternParser.defaultInstance;
        try {
            return parser.parse(parser.initFullPathPattern(pattern.strip()));
        } catch (PatternParseException ex) {
            throw new InvalidSettingException(
                    property + " has '" + pattern + "', which is not a path pattern: " + ex.getMessage() + ".",
                    "Write a pattern such as /about or /docs/**.");
        }
    }

    boolean matches(String path) {
        return patterns.stream().anyMatch(pattern -> pattern.matches(PathContainer.parsePath(path)));
    }

    List<String> unmatchedBy(List<String> paths) {
        return patterns.stream()
                .filter(pattern -> paths.stream().map(PathContainer::parsePath).noneMatch(pattern::matches))
                .map(PathPattern::getPatternString)
                .toList();
    }
}
