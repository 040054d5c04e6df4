package dev.langpath.tools.convert;

import dev.langpath.catalog.CatalogFile;
import dev.langpath.locale.LocaleTags;
import dev.langpath.lookup.CatalogIndex;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.file.Folders;
import dev.langpath.tools.project.ApplicationProperties;
import dev.langpath.tools.project.Locations;
import dev.langpath.tools.project.PropertiesBundles;
import dev.langpath.tools.project.Settings;
import dev.langpath.tools.project.Setup;
import dev.langpath.tools.project.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what a project's conversion reads, and where it writes. */
public final class Converter {

    private Converter() {}

    /** @param output null for the folder {@code po} in the project */
    public static Conversion toPo(Setup setup, @Nullable Path output, boolean overwrite) {
        if (output == null && setup.project() == null) {
            throw new ToolException("Say where the PO files go, with --output.");
        }
        return new JsonToPo(new Workspace(setup).catalogs())
                .convert(output != null ? output : setup.folder().resolve("po"), overwrite);
    }

    /**
     * @param from a folder of properties or PO files; null for the project's properties bundles, else its folder
     *     {@code po}, else its own PO catalogs
     * @param output null for the project's catalogs
     */
    public static Conversion toJson(Setup setup, @Nullable Path from, @Nullable Path output) {
        Settings settings = new Settings(setup);
        Path given = from != null ? from : setup.project() == null ? setup.messages() : null;
        if (given != null && !Files.isDirectory(given)) {
            throw new ToolException(given + " is not a folder.");
        }
        List<PropertiesBundles.Member> bundles =
                given != null ? PropertiesBundles.in(given) : PropertiesBundles.of(setup, settings.properties());
        Path po = given != null ? given : setup.folder().resolve("po");
        if (!bundles.isEmpty() && hasPo(po)) {
            throw new ToolException("There are both properties and PO files. Name one folder with --from.");
        }
        Locale defaultLocale = defaultLocaleOf(setup, settings);
        BiFunction<Locale, String, Path> target = targetOf(settings, output);
        if (!bundles.isEmpty()) {
            return new PropertiesToJson(defaultLocale, settings.properties(), settings.scanSources())
                    .convert(bundles, locale -> target.apply(locale, CatalogIndex.WHOLE));
        }
        Path folder = hasPo(po) || given != null
                ? po
                : Locations.folderOf(settings.locations().first());
        if (!hasPo(folder)) {
            throw new ToolException(
                    "Found no messages.properties in src/main/resources, and no PO file. Name their folder with --from.");
        }
        Set<String> locales = new LinkedHashSet<>(List.of(defaultLocale.toLanguageTag()));
        locales.addAll(settings.localesIn(folder));
        Setup source = new Setup(
                setup.project(), folder, List.copyOf(locales), null, null, setup.formats(), List.of(), setup.sources());
        return new PoToJson(new Workspace(source).catalogs()).convert(target);
    }

    private static boolean hasPo(Path folder) {
        return Folders.filesBelow(folder).stream()
                .anyMatch(file -> Folders.extensionOf(file).equals("po"));
    }

    private static Locale defaultLocaleOf(Setup setup, Settings settings) {
        ApplicationProperties properties = settings.properties();
        return Stream.of(
                        Stream.ofNullable(setup.defaultLocale()),
                        setup.locales().stream(),
                        Stream.ofNullable(properties.get("langpath.default-locale")),
                        properties.list("langpath.supported-locales").stream())
                .flatMap(tags -> tags)
                .findFirst()
                .map(tag -> LocaleTags.parseSetting("The default locale", tag))
                .orElse(Locale.ENGLISH);
    }

    /** The JSON file that the output has for a locale and namespace, however it spells them; else a new one. */
    private static BiFunction<Locale, String, Path> targetOf(Settings settings, @Nullable Path output) {
        String location = output != null
                ? output.toAbsolutePath().toString()
                : settings.locations().first();
        Map<String, Path> existing = new HashMap<>();
        for (CatalogFile file : settings.list(location)) {
            Path path = file.source().path();
            if (path != null && Folders.extensionOf(path).equals("json")) {
                existing.putIfAbsent(file.locale() + "/" + file.namespace(), path);
            }
        }
        return (locale, namespace) -> {
            String tag = locale.toLanguageTag();
            Path fresh = location.contains("{locale}")
                    ? Path.of(location.replace("{locale}", tag)
                            .replace("{namespace}", namespace.isEmpty() ? "common" : namespace)
                            .replaceFirst("(?i)\\.po$", ".json"))
                    : Path.of(location, tag + (namespace.isEmpty() ? "" : "/" + namespace) + ".json");
            return existing.getOrDefault(locale + "/" + namespace, fresh).normalize();
        };
    }
}
