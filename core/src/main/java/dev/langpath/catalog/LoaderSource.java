package dev.langpath.catalog;

import dev.langpath.spi.CatalogLoader;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One locale and namespace of an application's {@link CatalogLoader}. */
public final class LoaderSource implements CatalogSource {

    private final CatalogLoader loader;
    private final Locale locale;
    private final String namespace;

    private @Nullable Map<String, String> last;

    public LoaderSource(CatalogLoader loader, Locale locale, String namespace) {
        this.loader = loader;
        this.locale = locale;
        this.namespace = namespace;
    }

    @Override
    public String name() {
        return loader.getClass().getSimpleName().replaceFirst("\\$\\$.*", "") + "(" + locale.toLanguageTag() + ", "
                + namespace + ")";
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public @Nullable Catalog readIfChanged() throws IOException {
        Map<String, String> texts;
        try {
            texts = new LinkedHashMap<>(loader.load(locale, namespace));
        } catch (Exception ex) {
            throw new IOException(ex.toString(), ex);
        }
        texts.values().removeIf(Objects::isNull);
        if (texts.equals(last)) {
            return null;
        }
        last = texts;
        return new Catalog(
                name(),
                texts.entrySet().stream()
                        .map(text -> new Entry(text.getKey(), text.getValue(), 0, 0, null))
                        .toList(),
                false);
    }
}
