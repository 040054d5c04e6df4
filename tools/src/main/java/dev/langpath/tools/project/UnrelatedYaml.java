package dev.langpath.tools.project;

import com.ibm.icu.util.ULocale;
import dev.langpath.catalog.CatalogFile;
import dev.langpath.lookup.CatalogIndex;
import dev.langpath.lookup.CatalogIndex.Address;
import dev.langpath.tools.source.Sources;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Recognizes YAML files that lie among JSON or PO catalogs but are no catalogs. They must not fail a build. */
record UnrelatedYaml(CatalogIndex index, Supplier<Sources> sources) {

    /** The name of {@code app.yml} has the form of a language tag, but no language has that code. */
    static boolean namesNoLanguage(CatalogFile file) {
        return file.yamlInPlainFolder()
                && !List.of(ULocale.getISOLanguages()).contains(file.locale().getLanguage());
    }

    /** Whether a file is unrelated: no other locale has its namespace, and no source asks for one of its keys. */
    boolean includes(CatalogFile listed, LocaleFile file) {
        if (!index.mayBeUnrelated(listed) || hasCounterpart(listed)) {
            return false;
        }
        if (!file.isReadable()) {
            return !asksFor(file.namespace());
        }
        Set<String> keys = file.requireBundle().keys();
        return !sources.get().isEmpty()
                && sources.get().usages().stream()
                        .flatMap(usage -> index.addresses(usage.scope().qualify(usage.key())).stream())
                        .noneMatch(address ->
                                address.namespace().equals(file.namespace()) && keys.contains(address.key()));
    }

    private boolean hasCounterpart(CatalogFile listed) {
        return index.files().stream()
                .anyMatch(other -> other.namespace().equalsIgnoreCase(listed.namespace())
                        && !other.locale().equals(listed.locale()));
    }

    private boolean asksFor(String namespace) {
        return !namespace.isEmpty()
                && sources.get().usages().stream()
                        .map(usage -> index.addresses(usage.scope().qualify(usage.key()))
                                .get(0))
                        .map(Address::namespace)
                        .anyMatch(namespace::equals);
    }
}
