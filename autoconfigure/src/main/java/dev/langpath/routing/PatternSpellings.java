package dev.langpath.routing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.web.util.UriUtils;

/** Spells a filter's URL pattern in every locale, so that the container runs the filter for those requests too. */
public final class PatternSpellings {

    private final UrlScheme scheme;
    private final Set<String> patterns = new LinkedHashSet<>();
    private final List<String> unreachable = new ArrayList<>();

    /** @param pattern a pattern of the Servlet specification, relative to the servlet path */
    public PatternSpellings(UrlScheme scheme, String pattern) {
        this.scheme = scheme;
        String folder = pattern.endsWith("/*") ? pattern.substring(0, pattern.length() - 2) : null;
        if (folder != null) {
            addSpellings(folder, "/*");
            scheme.locales.all().forEach(locale -> add(scheme.prefixes.add(locale, encode(folder)), "/*"));
        } else if (!pattern.startsWith("*")) {
            addSpellings(pattern.isEmpty() ? "/" : pattern, "");
        }
        for (PathnameEntry entry : scheme.pathnames.entries()) {
            PathTemplate canonical = entry.canonical();
            if (canonical.isLiteral()) {
                for (String path : List.of(canonical.shape(), canonical.shape() + "/")) {
                    if (ServletPatterns.matches(pattern, path)) {
                        addSpellings(path, "");
                    }
                }
            } else if (folder != null && RawUrl.within(folder, canonical.folder()) != null) {
                addFolders(entry);
            } else if (folder != null ? mayReach(canonical, folder) : losesExtension(entry, pattern)) {
                unreachable.add(entry.name());
            }
        }
        patterns.remove(pattern);
    }

    /** The patterns that the filter needs besides its own. */
    public Set<String> patterns() {
        return patterns;
    }

    /** The translated pathnames that the pattern may match in part, which no pattern can express in translation. */
    public List<String> unreachable() {
        return unreachable;
    }

    private void addSpellings(String path, String suffix) {
        String encoded = encode(path);
        if (RawUrl.isRegular(encoded)) {
            scheme.spellings(encoded).forEach(spelling -> add(spelling, suffix));
        }
    }

    private void addFolders(PathnameEntry entry) {
        entry.translations().forEach((locale, translation) -> {
            String folder = encode(translation.folder());
            if (folder.isEmpty()) {
                unreachable.add(entry.name());
            } else {
                add(folder, "/*");
                add(scheme.prefixes.add(locale, folder), "/*");
            }
        });
    }

    private void add(String path, String suffix) {
        String mapped = RawUrl.mapped(path);
        patterns.add(suffix.isEmpty() || !mapped.endsWith("/") ? mapped + suffix : mapped);
    }

    private static boolean mayReach(PathTemplate canonical, String folder) {
        return RawUrl.within(canonical.folder(), folder) != null
                && !canonical.shape().endsWith("{*}");
    }

    private static boolean losesExtension(PathnameEntry entry, String pattern) {
        return pattern.startsWith("*")
                && ServletPatterns.matches(pattern, entry.canonical().shape())
                && !entry.translations().values().stream()
                        .allMatch(text -> ServletPatterns.matches(pattern, text.shape()));
    }

    private static String encode(String path) {
        return UriUtils.encodePath(path, StandardCharsets.UTF_8);
    }
}
