package dev.langpath.tools.edit;

import dev.langpath.catalog.BrokenFileException;
import dev.langpath.catalog.Catalog;
import dev.langpath.catalog.CatalogReader;
import dev.langpath.catalog.Entry;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.file.Folders;
import dev.langpath.tools.file.TextFile;
import dev.langpath.tools.project.Setup;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an inlang project's {@code settings.json} says, in the terms of langpath's settings.
 *
 * @param locales the base locale first
 * @param locations in order of precedence
 * @param syntax null if the file's plugin has none that langpath knows by name
 * @param misnamedNamespace an i18next namespace whose file the locations would read under another name, or null
 */
record InlangProject(
        List<String> locales,
        List<String> locations,
        @Nullable String syntax,
        @Nullable String misnamedNamespace) {

    private static final String NAMESPACE = "{namespace}";

    /** A plugin's path, or one of several: by its index, or for i18next by its namespace. */
    private static final Pattern PATH_PATTERN = Pattern.compile("plugin\\.inlang\\.(\\w+)\\.pathPattern(?:\\.(.+))?");

    /** @param pattern the path with a placeholder for the namespace's name, if the path has that name */
    private record NamespaceFile(String namespace, String path, String pattern) {

        boolean isReadBy(String locationPattern) {
            return path.matches(Pattern.quote(locationPattern).replace(NAMESPACE, "\\E.+\\Q"));
        }
    }

    /** The inlang project in this folder or below it, such as that of a front end; null if there is none. */
    static @Nullable InlangProject findIn(Setup setup) {
        return Folders.filesBelow(setup.folder()).stream()
                .filter(file -> file.endsWith("settings.json")
                        && String.valueOf(file.getParent()).endsWith(".inlang"))
                .min(Comparator.comparing(Path::getNameCount))
                .map(file -> read(setup, file))
                .orElse(null);
    }

    private static InlangProject read(Setup setup, Path file) {
        Catalog settings;
        try {
            settings = new CatalogReader(ClassLoader.getPlatformClassLoader())
                    .read(Setup.nameOf(file), TextFile.read(file).bytes());
        } catch (BrokenFileException ex) {
            throw new ToolException(ex.getMessage(), ex);
        }
        // Before version 2, inlang called locales language tags.
        List<String> locales = Stream.concat(
                        valuesOf(settings, "baseLocale|sourceLanguageTag"),
                        valuesOf(settings, "(locales|languageTags)\\.\\d+"))
                .distinct()
                .toList();
        if (locales.isEmpty()) {
            throw new ToolException(Setup.nameOf(file) + " has neither baseLocale nor locales. Add them there.");
        }
        List<String> locations = new ArrayList<>();
        List<NamespaceFile> namespaceFiles = new ArrayList<>();
        String syntax = null;
        for (Entry entry : settings.entries()) {
            Matcher name = PATH_PATTERN.matcher(entry.key());
            if (name.matches()) {
                String path = entry.text().replace("{languageTag}", "{locale}");
                String pattern = path;
                if (name.group(2) != null && !name.group(2).matches("\\d+")) {
                    pattern = withNamespace(path, name.group(2));
                    namespaceFiles.add(new NamespaceFile(name.group(2), path, pattern));
                }
                locations.add(locationOf(setup, file, pattern));
                syntax = syntaxOf(name.group(1));
            }
        }
        // In inlang the last of several paths wins.
        Collections.reverse(locations);
        return new InlangProject(
                locales, locations.stream().distinct().toList(), syntax, misnamedAmong(namespaceFiles));
    }

    private static Stream<String> valuesOf(Catalog settings, String keys) {
        return settings.entries().stream()
                .filter(entry -> entry.key().matches(keys))
                .map(Entry::text);
    }

    /** Replaces the name of an i18next namespace in its path by the placeholder. */
    private static String withNamespace(String path, String name) {
        // The name's last use as a whole word, so that "local" is not found in "{locale}".
        return path.replaceFirst(
                "(.*)(?<![\\p{Alnum}{])" + Pattern.quote(name) + "(?![\\p{Alnum}}])", "$1" + NAMESPACE);
    }

    /** The inlang settings name each file's namespace freely, while langpath takes it from the file's path. */
    private static @Nullable String misnamedAmong(List<NamespaceFile> files) {
        List<String> patterns =
                files.stream().map(NamespaceFile::pattern).distinct().toList();
        for (NamespaceFile file : files) {
            boolean pathLacksNamespace = file.pattern().equals(file.path());
            boolean isReadTwice = patterns.stream().filter(file::isReadBy).count() > 1;
            if ((pathLacksNamespace && files.size() > 1) || isReadTwice) {
                return file.namespace();
            }
        }
        return null;
    }

    /** A pattern starts from the folder that holds {@code project.inlang}. */
    private static String locationOf(Setup setup, Path settings, String pattern) {
        String path = pattern.replaceFirst("^/", "");
        Path target = settings.resolveSibling("..").resolve(path).normalize();
        boolean onClassPath = target.startsWith(setup.resources());
        Path relative = (onClassPath ? setup.resources() : setup.folder()).relativize(target);
        return (onClassPath ? "classpath*:" : "file:") + relative.toString().replace(File.separatorChar, '/');
    }

    private static @Nullable String syntaxOf(String plugin) {
        return switch (plugin) {
            case "messageFormat" -> "inlang";
            case "i18next" -> "i18next";
            case "nextIntl" -> "icu";
            default -> null;
        };
    }
}
