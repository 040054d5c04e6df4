package dev.langpath.routing;

import java.util.List;

/** What routing must know of the running application. Paths are regular, and relative to the servlet path. */
public interface Application {

    /** An application without a web server. */
    Application NONE = new Application() {};

    /** Whether a static resource exists at a path. */
    default boolean hasFile(String path) {
        return false;
    }

    /** Whether a path belongs to something other than pages, such as the actuator or another servlet. */
    default boolean reserves(String path) {
        return false;
    }

    /** Whether the container runs, for a request to one path, every filter that is mapped to the other. */
    default boolean filtersCover(String requestedPath, String canonicalPath) {
        return true;
    }

    /** Whether any filter is mapped to this path but not to all. */
    default boolean isFiltered(String path) {
        return false;
    }

    /** The query parameters with which the application itself switches locale. */
    default List<String> localeParameters() {
        return List.of();
    }
}
