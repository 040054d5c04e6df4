package dev.langpath.routing;

import dev.langpath.locale.SupportedLocales;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** Routing settings for English, Spanish and Brazilian Portuguese, written as {@code name=value}. */
record Settings(
        @DefaultValue("always") PrefixMode prefix,
        @DefaultValue Map<String, String> prefixes,
        @DefaultValue List<String> exclude,
        @DefaultValue List<String> include,
        @DefaultValue("_locale") String parameter,
        @DefaultValue List<Translated> pathnames,
        @DefaultValue List<Host> domains,
        @Nullable String baseUrl)
        implements RoutingSettings {

    static final SupportedLocales LOCALES = SupportedLocales.of(List.of("en", "es", "pt-BR"), null);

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
        Settings settings =
                new Binder(new MapConfigurationPropertySource(values)).bindOrCreate("routing", Settings.class);
        return new Router(new UrlScheme(LOCALES, settings, (key, locale) -> null), application);
    }

    record Translated(String path, @DefaultValue Map<String, String> translations, String message)
            implements Pathname {}

    record Host(String host, @DefaultValue List<String> locales, String defaultLocale) implements Domain {}
}
