package dev.langpath.tools.status;

import dev.langpath.catalog.Entry;
import dev.langpath.lookup.CatalogIndex;
import dev.langpath.lookup.CatalogIndex.Address;
import dev.langpath.syntax.Bundle;
import dev.langpath.syntax.Syntax;
import dev.langpath.tools.project.Catalogs;
import dev.langpath.tools.project.LocaleFile;
import dev.langpath.tools.project.Original;
import dev.langpath.tools.project.Originals;
import dev.langpath.tools.project.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds each message's translations, and tells their state by the record. Not safe for concurrent use. */
public final class TranslationIndex {

    /** A file that may hold a message, and the key that it would have there. */
    private record Place(LocaleFile file, String key) {}

    private final Catalogs catalogs;
    private final Originals originals;
    private final TranslationRecord record;
    private final Map<Locale, Map<String, List<LocaleFile>>> files;
    private final Map<Locale, List<Locale>> kin = new HashMap<>();
    private final Map<Locale, List<LocaleFile>> sharedFiles = new HashMap<>();
    private final @Nullable String[] sourceDigests;
    private @Nullable Map<String, Original> byName;

    public TranslationIndex(Workspace workspace) {
        this(workspace, new Originals(workspace.catalogs()));
    }

    public TranslationIndex(Workspace workspace, Originals originals) {
        this.catalogs = workspace.catalogs();
        this.originals = originals;
        this.record = new TranslationRecord(workspace.setup().folder());
        this.files = catalogs.files().stream()
                .collect(Collectors.groupingBy(LocaleFile::locale, Collectors.groupingBy(LocaleFile::namespace)));
        this.sourceDigests = new String[originals.all().size()];
    }

    public Originals originals() {
        return originals;
    }

    public TranslationRecord record() {
        return record;
    }

    /** The messages that have a source text in the project, not in a library, in the order of their files. */
    public List<Original> messages() {
        return originals.all().stream().filter(Original::needsTranslation).toList();
    }

    /** The key by which callers know a message, with a PO entry's context. The record and XLIFF name it so. */
    public String nameOf(Original original) {
        return nameOf(catalogs, original.address());
    }

    public static String nameOf(Catalogs catalogs, Address address) {
        int context = address.key().indexOf(Entry.CONTEXT_SEPARATOR);
        return catalogs.nameOf(address) + (context < 0 ? "" : address.key().substring(context));
    }

    /** A name for people to read, such as {@code Open (door)} for one with a context. */
    public static String labelOf(String name) {
        int context = name.indexOf(Entry.CONTEXT_SEPARATOR);
        return context < 0 ? name : name.substring(0, context) + " (" + name.substring(context + 1) + ")";
    }

    /** The message for which {@link #nameOf} gives this name. */
    public @Nullable Original named(String name) {
        if (byName == null) {
            byName = originals.all().stream()
                    .collect(Collectors.toMap(this::nameOf, original -> original, (first, later) -> first));
        }
        return byName.get(name);
    }

    /** The locales that have files of translations. These need not be supported: {@code es} may serve {@code es-MX}. */
    public List<Locale> writtenLocales() {
        return catalogs.files().stream()
                .filter(LocaleFile::isInProject)
                .map(LocaleFile::locale)
                .filter(locale -> !isSource(locale))
                .distinct()
                .toList();
    }

    /** Whether the texts in this locale's files are source texts. */
    public boolean isSource(Locale locale) {
        return kinOf(catalogs.sourceLocale()).contains(locale);
    }

    /** Whether a locale shows the source texts where it has no translation, as {@code en-GB} does for {@code en}. */
    public boolean isInSourceLanguage(Locale locale) {
        return !Collections.disjoint(kinOf(locale), kinOf(catalogs.sourceLocale()));
    }

    /** The locale and those of its language that it falls back to, as {@code es-MX} does to {@code es}. */
    private List<Locale> kinOf(Locale locale) {
        return kin.computeIfAbsent(locale, catalogs::relatedLocales);
    }

    /**
     * The text that a supported locale has for a message, without falling back to another language. A file that does
     * not parse counts as having no texts.
     */
    public Translation of(Original original, Locale locale) {
        for (Locale written : kinOf(locale)) {
            Translation found = isSource(written) ? null : writtenIn(original, written);
            if (found != null) {
                return new Translation(original, locale, found.file(), found.key(), found.wording(), found.state());
            }
        }
        for (LocaleFile file : sharedFiles.computeIfAbsent(locale, catalogs.bundleOrder()::sharedWith)) {
            Translation found = writtenIn(original, file.locale());
            if (found != null && file.equals(found.file())) {
                return new Translation(original, locale, file, found.key(), found.wording(), found.state());
            }
        }
        Wording source = isInSourceLanguage(locale) ? Wording.of(original) : Wording.NONE;
        return source.isEmpty()
                ? new Translation(original, locale, null, original.key(), Wording.NONE, State.MISSING)
                : new Translation(original, locale, original.file(), original.key(), source, State.APPROVED);
    }

    /** The translation in the files of just this locale, or null. */
    public @Nullable Translation writtenIn(Original original, Locale locale) {
        for (Place place : placesOf(original, locale)) {
            if (place.file().isReadable() && !catalogs.bundleOrder().isHidden(place.file(), place.key())) {
                Bundle bundle = place.file().requireBundle();
                Wording wording = Wording.in(bundle, place.key());
                if (!wording.isEmpty() || (!wording.texts().isEmpty() && showsEmptyTexts(place.file(), bundle))) {
                    State state = place.file().isInProject() ? stateOf(original, locale, wording) : State.APPROVED;
                    return new Translation(original, locale, place.file(), place.key(), wording, state);
                }
            }
        }
        return null;
    }

    private boolean showsEmptyTexts(LocaleFile file, Bundle bundle) {
        return !file.isPo()
                && !file.isProperties()
                && (catalogs.options().keepEmpty() || bundle.syntax() == Syntax.INLANG);
    }

    /**
     * Where a translation may be. Usually that is the same namespace and key as the original's. But the key {@code
     * cart.title} in es.json also translates {@code title} in en/cart.json.
     */
    private List<Place> placesOf(Original original, Locale locale) {
        Map<String, List<LocaleFile>> byNamespace = files.getOrDefault(locale, Map.of());
        List<Place> places = new ArrayList<>(1);
        byNamespace
                .getOrDefault(original.file().namespace(), List.of())
                .forEach(file -> places.add(new Place(file, original.key())));
        String name = nameOf(original);
        Set<Address> others = new LinkedHashSet<>(catalogs.addresses(name));
        // A key of the default namespace can be written without it, so a properties file may have it that way.
        if (catalogs.addresses(original.key()).contains(original.address())) {
            others.add(new Address(CatalogIndex.WHOLE, original.key()));
        }
        for (Address address : others) {
            for (LocaleFile file : byNamespace.getOrDefault(address.namespace(), List.of())) {
                boolean sameMessage = file.isProperties()
                        || original.file().isProperties()
                        || nameOf(catalogs, address).equals(name);
                if (sameMessage && !originals.in(address.namespace()).containsKey(address.key())) {
                    places.add(new Place(file, address.key()));
                }
            }
        }
        return places;
    }

    private State stateOf(Original original, Locale locale, Wording wording) {
        TranslationRecord.Row row =
                record.hasRows(locale) ? record.rowOf(locale, nameOf(original), wording.digest()) : null;
        if (row == null) {
            return State.APPROVED;
        }
        if (row.sourceDigest().equals(sourceDigestOf(original))) {
            return row.byMachine() ? State.DRAFT : State.APPROVED;
        }
        return row.byMachine() ? State.OUTDATED_DRAFT : State.OUTDATED;
    }

    public String sourceDigestOf(Original original) {
        String digest = sourceDigests[original.index()];
        if (digest == null) {
            digest = Wording.of(original).digest();
            sourceDigests[original.index()] = digest;
        }
        return digest;
    }
}
