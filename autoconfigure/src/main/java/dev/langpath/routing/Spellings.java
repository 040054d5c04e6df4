package dev.langpath.routing;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the pathname that a path spells: literal ones by hash, then patterns from the most specific. */
final class Spellings {

    private final Map<String, PathnameEntry> literals = new HashMap<>();
    private final TreeMap<PathTemplate, PathnameEntry> patterns = new TreeMap<>(PathTemplate.MOST_SPECIFIC_FIRST);
    private final Map<String, PathnameEntry> shapes = new HashMap<>();

    /** Adds a spelling, unless an earlier entry has it, and returns that entry. */
    @Nullable
    PathnameEntry add(PathTemplate template, PathnameEntry entry) {
        PathnameEntry earlier = (template.isLiteral() ? literals : shapes).putIfAbsent(template.shape(), entry);
        if (earlier == null && !template.isLiteral()) {
            patterns.put(template, entry);
        }
        return earlier;
    }

    /** Looks up a regular path, whatever its parameters and trailing slash. */
    @Nullable
    Match find(String path) {
        String bare = RawUrl.withoutParameters(path);
        boolean slash = bare.length() > 1 && bare.endsWith("/");
        bare = slash ? bare.substring(0, bare.length() - 1) : bare;
        String key = RawUrl.key(bare);
        PathnameEntry literal = literals.get(key);
        if (literal != null) {
            return new Match(literal, Map.of(), path, slash);
        }
        for (Map.Entry<PathTemplate, PathnameEntry> pattern : patterns.entrySet()) {
            Map<String, String> variables = pattern.getKey().match(bare, key);
            if (variables != null) {
                return new Match(pattern.getValue(), variables, path, slash);
            }
        }
        return null;
    }

    record Match(PathnameEntry entry, Map<String, String> variables, String path, boolean trailingSlash) {

        /** The matched path in another spelling, or as it is if its variables would make a dot segment there. */
        String as(PathTemplate template) {
            String written = template.expand(variables);
            if (trailingSlash && !written.endsWith("/")) {
                written += "/";
            }
            if (path.indexOf(';') >= 0) {
                written = withParameters(written);
            }
            return template.isLiteral() || RawUrl.isRegular(written) ? written : path;
        }

        /** Parameters keep their distance from the end, where a session's id and a variable's matrix are. */
        private String withParameters(String written) {
            String[] from = path.split("/", -1);
            String[] to = written.split("/", -1);
            for (int i = 1; i < from.length; i++) {
                int semicolon = from[i].indexOf(';');
                if (semicolon >= 0) {
                    to[Math.max(1, to.length - from.length + i)] += from[i].substring(semicolon);
                }
            }
            return String.join("/", to);
        }
    }
}
