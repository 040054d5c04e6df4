package dev.langpath.tools.edit;

import dev.langpath.locale.SupportedLocales;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.file.Changes;
import dev.langpath.tools.file.Folders;
import dev.langpath.tools.file.TextFile;
import dev.langpath.tools.project.Catalogs;
import dev.langpath.tools.project.LocaleFile;
import dev.langpath.tools.project.PropertiesBundles;
import dev.langpath.tools.project.Settings;
import dev.langpath.tools.project.Setup;
import dev.langpath.tools.project.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds langpath's settings and first catalogs to a project. It overwrites nothing. */
public final class Initializer {

    private Initializer() {}

    /**
     * @param tags the locales; none for those that the project declares or has {@code messages_*.properties} for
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
            SupportedLocales supported = SupportedLocales.of(
                    tags.isEmpty() ? localesOfBundles(setup, settings, defaultTag) : tags, defaultTag);
            List<String> locales = supported.all().stream()
                    .sorted(Comparator.comparing(locale -> !locale.equals(supported.defaultLocale())))
                    .map(Locale::toLanguageTag)
                    .toList();
            written.addAll(addSetting(setup, settings, String.join(", ", locales)));
        } else if (!tags.isEmpty()
                && !SupportedLocales.of(tags, null)
                        .all()
                        .equals(SupportedLocales.of(declared, null).all())) {
            throw new ToolException("The project already sets langpath.supported-locales to " + declared
                    + ". Change it there, then run init again.");
        }
        Catalogs catalogs = new Workspace(setup).catalogs();
        String namespace = catalogs.files().stream()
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
        written.addAll(changes.write());
        return written;
    }

    private static List<String> localesOfBundles(Setup setup, Settings settings, @Nullable String defaultTag) {
        Set<String> tags = new LinkedHashSet<>(List.of(Objects.requireNonNullElse(defaultTag, "en")));
        PropertiesBundles.of(setup, settings.properties()).stream()
                .map(PropertiesBundles.Member::locale)
                .filter(Objects::nonNull)
                .forEach(locale -> tags.add(locale.toLanguageTag()));
        return List.copyOf(tags);
    }

    private static List<Path> addSetting(Setup setup, Settings settings, String locales) {
        TextFile file = TextFile.read(settings.properties().files().stream()
                .filter(path -> String.valueOf(path.getFileName()).startsWith("application."))
                .findFirst()
                .orElse(setup.resources().resolve("application.yml")));
        String text = file.text();
        String lineEnd = TextFile.lineEndOf(text);
        boolean yaml = !Folders.extensionOf(file.path()).equals("properties");
        String lines = yaml
                ? "langpath:" + lineEnd + indentAfter(text, "\\w") + "supported-locales: [" + locales + "]" + lineEnd
                : "langpath.supported-locales=" + locales + lineEnd;
        Matcher section = Pattern.compile("(?m)^langpath:[ \\t]*(#.*)?\\R").matcher(text);
        // Later documents of the file are for profiles.
        Matcher next = Pattern.compile(yaml ? "(?m)^[^#\\s-][\\s\\S]*?^()---" : "(?m)^()[#!]---\\s*$")
                .matcher(text);
        int end = next.find() ? next.start(1) : text.length();
        String before = text.substring(0, end);
        if (yaml && section.find() && section.end() <= end) {
            end = section.end();
            before = text.substring(0, end);
            lines = indentAfter(text, "langpath") + "supported-locales: [" + locales + "]" + lineEnd;
        } else if (yaml
                && Pattern.compile("(?m)^(\\{|[\"']?langpath[\"']?\\s*:)")
                        .matcher(before)
                        .find()) {
            throw new ToolException("Add langpath.supported-locales: [" + locales + "] to " + Setup.nameOf(file.path())
                    + " yourself, then run init again.");
        } else if (!before.isBlank()) {
            before += (before.endsWith(lineEnd) ? "" : lineEnd) + (before.endsWith(lineEnd + lineEnd) ? "" : lineEnd);
        }
        return new Changes().put(file, before + lines + text.substring(end)).write();
    }

    /** The indentation below the first top-level key that starts so. */
    private static String indentAfter(String yaml, String start) {
        Matcher indent = Pattern.compile("(?m)^" + start + ".*\\R(?:\\s*#.*\\R|\\s*?\\R)*( +)\\S")
                .matcher(yaml);
        return indent.find() ? indent.group(1) : "  ";
    }
}
