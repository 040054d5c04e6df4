package dev.langpath.publish;

import dev.langpath.catalog.JsonWriter;
import dev.langpath.locale.InvalidSettingException;
import dev.langpath.lookup.CatalogIndex;
import dev.langpath.lookup.MessageStore;
import dev.langpath.syntax.Bundle;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.util.DigestUtils;
import org.springframework.web.servlet.function.RequestPredicates;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.util.UriUtils;

/** Serves {@code /_i18n/{locale}/{namespace}.json}. A file is written on first use, and again after a reload. */
public final class PublishedCatalogs {

    private static final String PROPERTY = "langpath.messages.publish";
    private static final String VERSION = "v";
    private static final CacheControl FOR_EVER =
            CacheControl.maxAge(Duration.ofDays(365)).immutable();

    private record Address(Locale locale, String name) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Published(List<Bundle> sources, byte[] json, String version) {}

    private final MessageStore store;
    private final Set<String> names = new TreeSet<>();
    private final Map<Address, Published> files = new ConcurrentHashMap<>();

    /** @param names namespaces, or sections of whole-locale files such as {@code es.json} */
    public PublishedCatalogs(MessageStore store, List<String> names) {
        this.store = store;
        for (String written : names) {
            String name = store.index().namespace(written);
            if (!isNamespace(name) && !isSection(name)) {
                throw new InvalidSettingException(
                        PROPERTY + " has '" + written + "', which is neither among the namespaces "
                                + store.index().namespaces() + " nor a section of a file such as en.json.",
                        "List each namespace that browsers may read by its name.");
            }
            this.names.add(name);
        }
    }

    private boolean isNamespace(String name) {
        return !name.isEmpty() && store.index().namespaces().contains(name);
    }

    private boolean isSection(String name) {
        return store.bundles(store.settings().locales().sourceLocale(), CatalogIndex.WHOLE).stream()
                .flatMap(bundle -> bundle.keys().stream())
                .anyMatch(key -> key.startsWith(name + "."));
    }

    /** The path of a namespace in a supported locale, with its version as the query; null if it is not published. */
    public @Nullable String versionedPath(String namespace, Locale locale) {
        String name = store.index().namespace(namespace);
        if (!names.contains(name)) {
            return null;
        }
        return "/_i18n/" + locale.toLanguageTag() + "/" + UriUtils.encodePathSegment(name, StandardCharsets.UTF_8)
                + ".json?" + VERSION + "=" + file(new Address(locale, name)).version();
    }

    public RouterFunction<ServerResponse> route() {
        return RouterFunctions.route(
                RequestPredicates.methods(HttpMethod.GET, HttpMethod.HEAD)
                        .and(RequestPredicates.path("/_i18n/{locale}/{namespace}.json")),
                this::respond);
    }

    private ServerResponse respond(ServerRequest request) {
        Locale locale = store.settings().locales().find(request.pathVariable("locale"));
        String name = store.index().namespace(request.pathVariable("namespace"));
        if (locale == null || !names.contains(name)) {
            return ServerResponse.notFound().build();
        }
        Published file = file(new Address(locale, name));
        // The response is cached for ever only if the URL names this version. During a deployment, the page may have
        // come from a server with other messages.
        boolean versioned =
                request.param(VERSION).filter(file.version()::equals).isPresent();
        return ServerResponse.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .cacheControl(versioned ? FOR_EVER : CacheControl.noCache())
                // Tomcat compresses no response that has a strong ETag.
                .eTag("W/\"" + file.version() + "\"")
                .header("X-Content-Type-Options", "nosniff")
                .build((ignored, response) -> {
                    response.setContentLength(file.json().length);
                    response.getOutputStream().write(file.json());
                    return null;
                });
    }

    private Published file(Address address) {
        boolean isNamespace = isNamespace(address.name());
        List<Bundle> sources = store.bundles(address.locale(), isNamespace ? address.name() : CatalogIndex.WHOLE);
        Published file = files.get(address);
        if (file == null || !file.sources().equals(sources)) {
            String section = isNamespace ? "" : address.name() + ".";
            MergedCatalog catalog = new MergedCatalog(
                    address.locale(), section, store.settings().keepEmpty());
            byte[] json = JsonWriter.PLAIN.toBytes(catalog.merge(sources));
            file = new Published(sources, json, DigestUtils.md5DigestAsHex(json));
            files.put(address, file);
        }
        return file;
    }
}
