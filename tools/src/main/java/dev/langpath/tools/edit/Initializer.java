package dev.langpath.tools.edit;

import dev.langpath.locale.SupportedLocales;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.file.Changes;
import dev.langpath.tools.file.TextFile;
import dev.langpath.tools.project.Catalogs;
import dev.langpath.tools.project.LocaleFile;
import dev.langpath.tools.project.PropertiesBundles.Member;
import dev.langpath.tools.project.Settings;
import dev.langpath.tools.project.Setup;
import dev.langpath.tools.project.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds langpath's settings and first catalogs to a project. It overwrites nothing. */
public final class Initializer {

    private Initializer() {}

    /**
     * @param tags the locales; none for those that the project declares or has an inlang project or bundles for
     * @return the files that it made or added to
     */
    public static List<Path> init(Path project, List<String> tags, @Nullable String defaultTag) {
        Setup setup = Setup.of(project);
        Settings settings = new Settings(setup);
        if (Stream.of("pom.xml", "build.gradle", "build.gradle.kts", "src/main")
                .noneMatch(name -> Files.exists(project.resolve(name)))) {
            throw new ToolException(Setup.nameOf(project)
                    + " has no pom.xml, build.gradle or src/main. Run init in the folder of a Spring Boot project.");
        }
        List<Path> written = new ArrayList<>();
        List<String> declared = settings.properties().list("langpath.supported-locales");
        if (declared.isEmpty()) {
            written.addAll(SettingsFile.add(setup, settings, settingsFor(setup, settings, tags, defaultTag)));
        } else if (!tags.isEmpty() && !localesOf(tags).equals(localesOf(declared))) {
            throw new ToolException("The project already sets langpath.supported-locales to " + declared
                    + ". Change it there, then run init again.");
        }
        written.addAll(createCatalogs(new Workspace(setup).catalogs()));
        return written;
    }

    /** Gives each locale an empty file, if it has none in the first namespace. */
    private static List<Path> createCatalogs(Catalogs catalogs) {
        String namespace = catalogs.files().stream()
                .filter(LocaleFile::isInProject)
                .map(LocaleFile::namespace)
                .findFirst()
                .orElse(catalogs.addressForNew("key").namespace());
        Changes changes = new Changes();
        for (Locale locale : catalogs.locales()) {
            LocaleFile file = catalogs.fileFor(locale, namespace);
            if (!Files.exists(file.path())) {
                changes.put(TextFile.read(file.path()), file.document().text());
            }
        }
        return changes.write();
    }

    private static List<Locale> localesOf(List<String> tags) {
        return SupportedLocales.of(tags, null).all();
    }

    /** The settings to add, without those that the project has already. */
    private static Map<String, Object> settingsFor(
            Setup setup, Settings settings, List<String> tags, @Nullable String defaultTag) {
        InlangProject inlang = InlangProject.findIn(setup);
        List<String> found = inlang != null ? inlang.locales() : localesOfBundles(settings, defaultTag);
        SupportedLocales supported = SupportedLocales.of(tags.isEmpty() ? found : tags, defaultTag);
        Map<String, Object> added = new LinkedHashMap<>();
        added.put(
                "supported-locales",
                supported.all().stream()
                        .sorted(Comparator.comparing(locale -> !locale.equals(supported.defaultLocale())))
                        .map(Locale::toLanguageTag)
                        .toList());
        Locale source = inlang != null
                ? supported.find(found.get(0))
                : settings.bundles().likelyLocaleOfBaseFile(supported.defaultLocale(), supported.all());
        if (source != null && !source.equals(supported.defaultLocale())) {
            added.put("source-locale", source.toLanguageTag());
        }
        if (inlang != null && !inlang.locations().isEmpty()) {
            added.put("messages.locations", inlang.locations());
        }
        if (inlang != null && inlang.syntax() != null) {
            added.put("messages.syntax", inlang.syntax());
        }
        added.keySet()
                .removeIf(
                        name -> !settings.properties().list("langpath." + name).isEmpty());
        if (inlang != null && inlang.misnamedNamespace() != null && added.containsKey("messages.locations")) {
            throw new ToolException(
                    "The inlang project's files for the namespace '" + inlang.misnamedNamespace()
                            + "' would be read under another name, as langpath names a namespace after its files."
                            + " Name them like the other namespaces' files, or set langpath.messages.locations. Then run init again.");
        }
        return added;
    }

    private static List<String> localesOfBundles(Settings settings, @Nullable String defaultTag) {
        Set<String> tags = new LinkedHashSet<>(List.of(Objects.requireNonNullElse(defaultTag, "en")));
        settings.bundles().members().stream()
                .map(Member::locale)
                .filter(Objects::nonNull)
                .forEach(locale -> tags.add(locale.toLanguageTag()));
        return List.copyOf(tags);
    }
}
