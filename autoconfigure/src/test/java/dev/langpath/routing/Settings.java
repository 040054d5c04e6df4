package dev.langpath.routing;

import dev.langpath.locale.SupportedLocales;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** Routing settings for English, Spanish and Brazilian Portuguese, written as {@code name=value}. */
final class Settings {

    static final SupportedLocales LOCALES = SupportedLocales.of(List.of("en", "es", "pt-BR"), null);

    private Settings() {}

    /** A line such as {@code /about > /acerca} is a pathname with its Spanish translation. */
    static Router router(String... lines) {
        return router(Application.NONE, lines);
    }

    static Router router(Application application, String... lines) {
        Map<String, String> values = new HashMap<>();
        int pathnames = 0;
        for (String line : lines) {
            if (line.startsWith("/")) {
                String entry = "routing.pathnames[" + pathnames++ + "].";
                values.put(entry + "path", line.split(" > ")[0]);
                values.put(entry + "translations.es", line.split(" > ")[1]);
            } else {
                values.put("routing." + line.split("=", 2)[0], line.split("=", 2)[1]);
            }
        }
        RoutingProperties settings =
                new Binder(new MapConfigurationPropertySource(values)).bindOrCreate("routing", RoutingProperties.class);
        return new Router(new UrlScheme(LOCALES, settings, (key, locale) -> null), application);
    }
}
