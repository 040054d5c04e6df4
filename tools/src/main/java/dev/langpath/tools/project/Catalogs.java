package dev.langpath.tools.project;

import com.ibm.icu.util.ULocale;
import dev.langpath.catalog.CatalogFile;
import dev.langpath.catalog.Entry;
import dev.langpath.locale.LocaleTags;
import dev.langpath.lookup.CatalogIndex;
import dev.langpath.lookup.CatalogIndex.Address;
import dev.langpath.lookup.MessageSettings;
import dev.langpath.syntax.Bundle;
import dev.langpath.tools.file.Changes;
import dev.langpath.tools.file.Failures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The project's catalogs, found and addressed by the application's own index. */
public final class Catalogs {

    private final MessageSettings settings;
    private final CatalogIndex index;
    private final Locations locations;
    private final LocaleFile.Reading reading;
    /** The one that wins first. */
    private final List<LocaleFile> files = new ArrayList<>();

    private final Map<Locale, Map<String, List<LocaleFile>>> byLocale = new HashMap<>();
    private final Set<String> newNamespaces = new TreeSet<>();

    Catalogs(Setup setup, Settings given, Set<String> formats) {
        this.settings = given.messages();
        this.locations = given.locations();
        this.reading = new LocaleFile.Reading(
                given.reader(), new Bundle.Options(settings.syntax(), settings.keepEmpty(), formats));
        try {
            this.index = new CatalogIndex(settings, reading.reader());
        } catch (IOException ex) {
            throw Failures.cannot("list", settings.locations(), ex);
        }
        Set<Locale> read = new HashSet<>();
        locales().forEach(locale -> read.addAll(index.chain(locale)));
        Map<CatalogFile, LocaleFile> found = new HashMap<>();
        for (CatalogFile file : index.files()) {
            Path path = file.source().path();
            String namespace = index.namespace(file.namespace());
            if (read.contains(file.locale())) {
                boolean own = path != null
                        && setup.classPath().stream().map(Setup::absolute).noneMatch(path::startsWith);
                found.put(
                        file,
                        add(
                                path != null && own
                                        ? new LocaleFile(file.locale(), namespace, path.normalize(), reading)
                                        : new LocaleFile(file.locale(), namespace, file.source(), reading)));
            }
        }
        found.forEach((file, own) -> own.follow(found.get(index.referenceOf(file))));
    }

    private LocaleFile add(LocaleFile file) {
        files.add(file);
        byLocale.computeIfAbsent(file.locale(), locale -> new HashMap<>())
                .computeIfAbsent(file.namespace(), namespace -> new ArrayList<>())
                .add(file);
        return file;
    }

    /** The locales that people translate, the default one first. */
    public List<Locale> locales() {
        return settings.locales().all().stream()
                .filter(locale -> !LocaleTags.isPseudo(locale))
                .sorted(Comparator.comparing(locale -> !locale.equals(defaultLocale())))
                .toList();
    }

    public Locale defaultLocale() {
        return settings.locales().defaultLocale();
    }

    public Bundle.Options options() {
        return reading.options();
    }

    /** Every file that some supported locale reads. */
    public List<LocaleFile> files() {
        return Collections.unmodifiableList(files);
    }

    /** The files of a locale and its parents, the one that wins first. */
    public List<LocaleFile> files(Locale locale, String namespace) {
        return index.ownChain(locale).stream()
                .flatMap(own -> byLocale.getOrDefault(own, Map.of()).getOrDefault(namespace, List.of()).stream())
                .toList();
    }

    /** The locales whose texts count as this one's: itself, its parents, and fallbacks in its language and script. */
    public List<Locale> kin(Locale locale) {
        return index.chain(locale).stream()
                .filter(other ->
                        index.ownChain(locale).contains(other) || writing(other).equals(writing(locale)))
                .toList();
    }

    private static String writing(Locale locale) {
        return locale.getLanguage() + "-"
                + ULocale.addLikelySubtags(ULocale.forLocale(locale)).getScript();
    }

    /** The locale whose files are a supported locale's own: {@code pl-PL} for a {@code pl} that has none. */
    private Locale writtenAs(Locale locale) {
        return index.ownChain(locale).stream()
                .filter(own -> own.equals(locale) || !locale.toLanguageTag().startsWith(own.toLanguageTag() + "-"))
                .filter(byLocale::containsKey)
                .findFirst()
                .orElse(locale);
    }

    /** Where the application seeks a key, in order. */
    public List<Address> addresses(String key) {
        List<Address> addresses = new ArrayList<>();
        newNamespaces.stream()
                .filter(namespace -> key.startsWith(namespace + ".") || key.startsWith(namespace + ":"))
                .forEach(namespace -> addresses.add(new Address(namespace, key.substring(namespace.length() + 1))));
        addresses.addAll(index.addresses(key));
        addresses.addAll(index.fallbackAddresses(key));
        return addresses;
    }

    /** Where the target of a reference in a message of this namespace is sought. */
    public List<Address> addressesOfReference(String namespace, String key) {
        return Stream.concat(Stream.of(new Address(namespace, key)), addresses(key).stream())
                .toList();
    }

    /** Where a key that no file has belongs. Only {@code namespace:key} starts a new namespace. */
    public Address addressForNew(String key) {
        Address named = addresses(key).get(0);
        boolean whole = files.stream()
                        .anyMatch(file -> file.isOwn() && file.namespace().isEmpty())
                || locations.onDisk().stream().findFirst().orElse("").matches("(?!.*\\{namespace}).*\\{locale}.*");
        if (!named.namespace().isEmpty()) {
            return named;
        }
        if (!whole && key.matches("[\\w-]+([./][\\w-]+)*:[^\\s/]+")) {
            return new Address(
                    index.namespace(key.substring(0, key.indexOf(':'))), key.substring(key.indexOf(':') + 1));
        }
        String namespace = whole ? CatalogIndex.WHOLE : index.defaultNamespace();
        boolean prefixed = !whole && key.startsWith(namespace + ".");
        return new Address(namespace, prefixed ? key.substring(namespace.length() + 1) : key);
    }

    /** The key by which callers know a message, without a PO entry's context. */
    public String nameOf(Address address) {
        int separator = address.key().indexOf(Entry.CONTEXT_SEPARATOR);
        String key = separator < 0 ? address.key() : address.key().substring(0, separator);
        boolean bare = address.namespace().isEmpty()
                || (address.namespace().equals(index.defaultNamespace())
                        && key.contains(" ")
                        && addresses(key).get(0).namespace().isEmpty());
        return bare ? key : address.namespace() + "." + key;
    }

    /** The project's file for a locale's own texts in a namespace. A new one is like the default locale's. */
    public LocaleFile fileFor(Locale locale, String namespace) {
        Locale written = writtenAs(locale);
        Optional<LocaleFile> existing =
                byLocale.getOrDefault(written, Map.of()).getOrDefault(namespace, List.of()).stream()
                        .filter(LocaleFile::isOwn)
                        .findFirst();
        if (existing.isPresent()) {
            return existing.get();
        }
        LocaleFile model = files.stream()
                .filter(file -> file.isOwn() && file.namespace().equals(namespace))
                .min(Comparator.comparing(file -> !file.locale().equals(writtenAs(defaultLocale()))))
                .orElse(null);
        LocaleFile file = new LocaleFile(written, namespace, pathFor(written, namespace, model), reading);
        file.follow(model != null && kin(defaultLocale()).contains(model.locale()) ? model : null);
        if (!namespace.isEmpty() && !index.namespaces().contains(namespace)) {
            newNamespaces.add(namespace);
        }
        return add(file);
    }

    private Path pathFor(Locale locale, String namespace, @Nullable LocaleFile model) {
        String location = locations.onDisk().stream()
                .filter(other -> model != null && model.path().startsWith(Locations.folderOf(other)))
                .findFirst()
                .orElseGet(locations::first);
        Path folder = Locations.folderOf(location);
        // A locale's folder keeps its spelling: pt_BR gets no pt-BR beside it.
        String tag = files.stream()
                .filter(file -> file.isOwn()
                        && file.locale().equals(locale)
                        && file.path().startsWith(folder))
                .map(file ->
                        folder.relativize(file.path()).getName(0).toString().replaceFirst("\\..*", ""))
                .filter(spelling -> locale.equals(LocaleTags.parse(spelling)))
                .findFirst()
                .orElse(locale.toLanguageTag());
        if (location.contains("{locale}")) {
            return Path.of(location.replace("{locale}", tag).replace("{namespace}", namespace))
                    .normalize();
        }
        if (model != null && model.path().startsWith(folder)) {
            return folder.resolve(folder.relativize(model.path()).toString().replaceFirst("^[^./\\\\]+", tag));
        }
        boolean po = !files.isEmpty() && files.stream().allMatch(file -> file.isPo() || !file.isOwn());
        return folder.resolve(tag + (namespace.isEmpty() ? "" : "/" + namespace) + (po ? ".po" : ".json"));
    }

    public void addEditsTo(Changes changes) {
        files.forEach(file -> file.addEditsTo(changes));
    }
}
