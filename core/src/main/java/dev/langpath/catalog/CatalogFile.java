package dev.langpath.catalog;

import java.util.Locale;

/**
 * A catalog that a location holds, or may hold if its source is remote.
 *
 * @param root the folder, jar, server or loader that it belongs to
 * @param namespace empty for a whole-locale file such as {@code es.json}
 */
public record CatalogFile(String root, Locale locale, String namespace, CatalogSource source) {

    /** The same for the same file in every listing. */
    public String id() {
        return String.join("|", root, locale.toLanguageTag(), namespace, source.name());
    }
}
