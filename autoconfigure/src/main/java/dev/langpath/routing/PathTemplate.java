package dev.langpath.routing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** One spelling of a pathname: matches a path by Spring's pattern syntax, and writes one from its variables. */
final class PathTemplate {

    /** Spring's order, with its ties broken so that the order of the settings never matters. */
    static final Comparator<PathTemplate> MOST_SPECIFIC_FIRST = Comparator.<PathTemplate, PathPattern>comparing(
                    template -> template.pattern, PathPattern.SPECIFICITY_COMPARATOR)
            .thenComparing(template -> -template.constraints.size())
            .thenComparing(template -> template.shape);

    private static final Pattern VARIABLE = Pattern.compile("\\{(\\*?[^:{}]+)(?::((?:\\\\.|[^{}]|\\{[^{}]*})+))?}");

    private final PathPattern pattern;
    private final String shape;
    private final String head;
    private final List<String> literals = new ArrayList<>();
    private final List<Variable> variables = new ArrayList<>();
    private final Map<String, String> constraints = new HashMap<>();

    /**
     * @param canonical the template whose constraints hold for variables that state none, or null
     * @throws IllegalArgumentException if the text is no pattern, or one that cannot be written back
     */
    PathTemplate(String written, @Nullable PathTemplate canonical) {
        String text = RawUrl.normalize(written.strip())
                .replaceFirst("/\\*\\*$", "/{*rest}")
                .replaceFirst("(?<=.)/$", "");
        String bare = VARIABLE.matcher(text).replaceAll("v");
        if (!RawUrl.isRegular(bare) || bare.matches(".*[*%;].*")) {
            throw new IllegalArgumentException("it must start with a slash, and hold only text and {variables}");
        }
        StringBuilder constrained = new StringBuilder();
        StringBuilder anonymous = new StringBuilder();
        int from = 0;
        int segment = 0;
        for (Matcher matcher = VARIABLE.matcher(text); matcher.find(); from = matcher.end()) {
            String literal = text.substring(from, matcher.start());
            String name = matcher.group(1);
            boolean last = matcher.end() == text.length();
            if (name.startsWith("*") && !last) {
                throw new IllegalArgumentException("{" + name + "} must come last");
            }
            String regex =
                    matcher.group(2) == null && canonical != null ? canonical.constraints.get(name) : matcher.group(2);
            if (regex != null) {
                constraints.put(name, regex);
            }
            segment += StringUtils.countOccurrencesOf(literal, "/");
            boolean whole = literal.endsWith("/") && (last || text.charAt(matcher.end()) == '/');
            variables.add(new Variable(name, whole ? segment : -1));
            literals.add(UriUtils.encodePath(name.startsWith("*") ? literal.replaceFirst("/$", "") : literal, UTF_8));
            constrained
                    .append(literal)
                    .append('{')
                    .append(name)
                    .append(regex == null ? "" : ":" + regex)
                    .append('}');
            anonymous
                    .append(literal)
                    .append('{')
                    .append(name.startsWith("*") ? "*" : Objects.toString(regex, ""))
                    .append('}');
        }
        literals.add(UriUtils.encodePath(text.substring(from), UTF_8));
        pattern = PathPatternParser.defaultInstance.parse(constrained + text.substring(from));
        shape = anonymous + text.substring(from);
        head = RawUrl.key(literals.get(0));
    }

    boolean isLiteral() {
        return variables.isEmpty();
    }

    /** Equal for templates that match the same paths; for a literal one, its {@link RawUrl#key}. */
    String shape() {
        return shape;
    }

    /** The whole segments that every matching path starts with. */
    String folder() {
        return !isLiteral() && variables.get(0).name.startsWith("*") ? head : head.substring(0, head.lastIndexOf('/'));
    }

    Set<String> variableNames() {
        return variables.stream().map(Variable::name).collect(Collectors.toCollection(TreeSet::new));
    }

    /** The variables of a path without parameters, still encoded; null if it does not match. */
    @Nullable
    Map<String, String> match(String path, String key) {
        if (!key.startsWith(head)) {
            return null;
        }
        String[] segments = path.split("/", -1);
        StringJoiner normalized = new StringJoiner("/");
        for (String segment : segments) {
            normalized.add(RawUrl.encodeSegment(RawUrl.normalize(RawUrl.decode(segment))));
        }
        PathPattern.PathMatchInfo match = pattern.matchAndExtract(PathContainer.parsePath(normalized.toString()));
        if (match == null) {
            return null;
        }
        Map<String, String> values = new HashMap<>();
        for (Variable variable : variables) {
            values.put(variable.name, variable.read(segments, match));
        }
        return values;
    }

    String expand(Map<String, String> values) {
        if (isLiteral()) {
            return literals.get(0);
        }
        StringBuilder path = new StringBuilder(literals.get(0));
        for (int i = 0; i < variables.size(); i++) {
            path.append(values.get(variables.get(i).name)).append(literals.get(i + 1));
        }
        return path.isEmpty() ? "/" : path.toString();
    }

    /** @param segment the index of the segment that the variable fills, or -1 if it shares one */
    private record Variable(String name, int segment) {

        String read(String[] segments, PathPattern.PathMatchInfo match) {
            if (segment < 0) {
                return RawUrl.encodeSegment(match.getUriVariables().getOrDefault(name, ""));
            }
            if (!name.startsWith("*")) {
                return segments[segment];
            }
            String rest = String.join("/", Arrays.asList(segments).subList(segment, segments.length));
            return rest.isEmpty() ? "" : "/" + rest;
        }
    }
}
