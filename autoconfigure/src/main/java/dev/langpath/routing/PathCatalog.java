package dev.langpath.routing;

import dev.langpath.locale.BoundedCache;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;

/** Tells pages from paths that are left alone, and remembers the answers, as some of them cost I/O. */
final class PathCatalog {

    private static final int CACHE_SIZE = 8192;
    private static final int MAX_CACHED_LENGTH = 256;
    private static final Facts EXCLUDED = new Facts(null, true, true);
    private static final Facts PAGE = new Facts(null, false, false);

    private final UrlScheme scheme;
    private final Application application;
    private volatile BoundedCache<String, Facts> cache = new BoundedCache<>(CACHE_SIZE, this::examine);

    PathCatalog(UrlScheme scheme, Application application) {
        this.scheme = scheme;
        this.application = application;
    }

    Facts of(String path) {
        return path.length() <= MAX_CACHED_LENGTH ? cache.get(path) : examine(path);
    }

    void forget() {
        cache = new BoundedCache<>(CACHE_SIZE, this::examine);
    }

    private Facts examine(String path) {
        if (!RawUrl.isRegular(path)) {
            return EXCLUDED;
        }
        PathContainer parsed = PathContainer.parsePath(RawUrl.escape(RawUrl.withoutParameters(path)));
        boolean file = application.hasFile(path);
        boolean reserved = application.reserves(path);
        boolean excluded = file || reserved || scheme.exclusions.excludes(parsed) || escapesFilters(path);
        Prefixes.Match prefix = scheme.prefixes.find(path);
        if (prefix == null) {
            return excluded ? EXCLUDED : PAGE;
        }
        // "/es/logo.png" may be a file of its own, but "/es/a.jsp" is only a spelling of "/a.jsp".
        boolean untouched = file
                || scheme.exclusions.excludesWithPrefix(parsed)
                || (reserved && !application.reserves(prefix.rest()));
        return new Facts(prefix, excluded, untouched);
    }

    private boolean escapesFilters(String path) {
        return application.isFiltered(path)
                && !scheme.spellings(path).stream().allMatch(spelling -> application.filtersCover(spelling, path));
    }

    /**
     * @param prefix the locale prefix that the path starts with
     * @param excluded whether, as a canonical path, it is no page
     * @param untouched whether a request for it is passed on as it is
     */
    record Facts(Prefixes.@Nullable Match prefix, boolean excluded, boolean untouched) {}
}
