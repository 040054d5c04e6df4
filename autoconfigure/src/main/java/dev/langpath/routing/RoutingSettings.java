package dev.langpath.routing;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of {@code langpath.routing.*}, as the user wrote them. */
public interface RoutingSettings {

    PrefixMode prefix();

    Map<String, String> prefixes();

    List<String> exclude();

    List<String> include();

    String parameter();

    List<? extends Pathname> pathnames();

    List<? extends Domain> domains();

    @Nullable
    String baseUrl();

    /** One entry of {@code pathnames}. */
    interface Pathname {

        @Nullable
        String path();

        Map<String, String> translations();

        @Nullable
        String message();
    }

    /** One entry of {@code domains}. */
    interface Domain {

        @Nullable
        String host();

        List<String> locales();

        @Nullable
        String defaultLocale();
    }
}
