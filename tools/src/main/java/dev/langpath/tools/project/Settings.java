package dev.langpath.tools.project;

import dev.langpath.catalog.CatalogFile;
import dev.langpath.catalog.CatalogReader;
import dev.langpath.catalog.Location;
import dev.langpath.html.HtmlPolicy;
import dev.langpath.locale.InvalidSettingException;
import dev.langpath.locale.LocaleTags;
import dev.langpath.locale.SupportedLocales;
import dev.langpath.lookup.MessageSettings;
import dev.langpath.syntax.Syntax;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.file.Failures;
import dev.langpath.tools.file.Folders;
import dev.langpath.tools.file.TextFile;
import dev.langpath.tools.source.Sources;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The application's message settings, made from its properties and from the options in a {@link Setup}. */
public final class Settings {

    private static final String SOURCE_LOCALE = "langpath.source-locale";
    private static final String MESSAGES = "langpath.messages.";
    /** A message in Thymeleaf's text mode. */
    private static final Pattern INLINED_MESSAGE = Pattern.compile("\\[[\\[(]#\\{");

    private final Setup setup;
    private final ApplicationProperties properties;
    private final Locations locations;
    private @Nullable BundleFiles bundles;

    public Settings(Setup setup) {
        this(setup, Map.of());
    }

    Settings(Setup setup, Map<String, String> overrides) {
        requireFolder(setup.project());
        requireFolder(setup.messages());
        this.setup = setup;
        this.properties = new ApplicationProperties(setup.folder(), setup.allResources(), overrides);
        this.locations = new Locations(setup, properties.list(MESSAGES + "locations"));
    }

    private static void requireFolder(@Nullable Path folder) {
        if (folder != null && !Files.isDirectory(folder)) {
            throw new ToolException(folder + " is not a folder.");
        }
    }

    public Locations locations() {
        return locations;
    }

    public BundleFiles bundles() {
        if (bundles == null) {
            bundles = new BundleFiles(setup, properties);
        }
        return bundles;
    }

    public ApplicationProperties properties() {
        return properties;
    }

    /** Reads the project's classes, and its templates wherever {@code spring.thymeleaf.prefix} puts them. */
    public Sources scanSources() {
        if (setup.project() == null) {
            return Sources.scan(setup.sourceFolders(), List.of());
        }
        return Sources.scan(
                setup.sourceFolders(),
                Stream.concat(templateFolders().stream(), textTemplates()).toList(),
                locations.onDisk().stream().map(Locations::folderOf).toList());
    }

    /** Mail templates are often in a separate folder, which is named in code and not in a setting. */
    private Stream<Path> textTemplates() {
        return setup.allResources().files().stream()
                .filter(file -> Folders.extensionOf(file).equals("txt"))
                .filter(file ->
                        INLINED_MESSAGE.matcher(TextFile.read(file).text()).find());
    }

    /** Where {@code spring.thymeleaf.prefix} puts the templates; nowhere for a bare folder of catalogs. */
    public List<Path> templateFolders() {
        if (setup.project() == null) {
            return List.of();
        }
        String prefix = Objects.requireNonNullElse(properties.get("spring.thymeleaf.prefix"), "classpath:/templates/");
        List<Path> templates = prefix.startsWith("file:")
                ? List.of(setup.folder().resolve(prefix.substring("file:".length())))
                : setup.allResources().resolve(prefix.replaceFirst("^(\\w+\\*?:)?/*", ""));
        return templates.stream().map(Path::normalize).toList();
    }

    /** Whether a setting or an option says which locale the texts are written in. */
    boolean namesSourceLocale() {
        return setup.defaultLocale() != null || properties.get(SOURCE_LOCALE) != null;
    }

    /** The messages that translate paths. */
    public List<String> pathnameKeys() {
        return properties.fields("langpath.routing.pathnames", "message");
    }

    /** @throws InvalidSettingException if a setting would stop the application too */
    MessageSettings messages() {

        Map<Locale, List<Locale>> fallbacks = new HashMap<>();
        properties
                .lists(MESSAGES + "fallbacks")
                .forEach((tag, others) -> fallbacks.put(
                        fallback(tag), others.stream().map(Settings::fallback).toList()));
        // The project's build output is left out, because it holds stale copies of the catalogs.
        Stream<Path> libraries = setup.classPath().stream()
                .filter(entry ->
                        !Files.isDirectory(entry) || !Setup.absolute(entry).startsWith(setup.folder()));
        return new MessageSettings(
                locales(),
                locations.toList(),
                List.of(),
                setup.allResources().classLoaderBefore(loader(libraries, null)),
                syntax(),
                properties.isOn(MESSAGES + "keep-empty"),
                properties.get(MESSAGES + "default-namespace"),
                properties.list(MESSAGES + "fallback-namespaces"),
                properties.list(MESSAGES + "namespaces"),
                fallbacks,
                Map.of(),
                ZoneId::systemDefault,
                HtmlPolicy.DEFAULT,
                false,
                false);
    }

    /** Reads JSON, YAML, PO, and the formats on the given class path. */
    CatalogReader reader() {
        try {
            return new CatalogReader(loader(setup.classPath().stream(), Settings.class.getClassLoader()));
        } catch (ServiceConfigurationError ex) {
            throw new ToolException("A catalog format does not load: " + ex.getMessage(), ex);
        }
    }

    private static Locale fallback(String tag) {
        return LocaleTags.parseSetting(MESSAGES + "fallbacks", tag);
    }

    private SupportedLocales locales() {
        if (!setup.locales().isEmpty()) {
            return withSourceLocale(SupportedLocales.of(
                    withLocaleOfMsgids(setup.locales(), setup.defaultLocale()), setup.defaultLocale()));
        }
        List<String> declared = properties.list("langpath.supported-locales");
        String defaultTag =
                setup.defaultLocale() != null ? setup.defaultLocale() : properties.get("langpath.default-locale");
        if (!declared.isEmpty()) {
            return withSourceLocale(SupportedLocales.of(declared, defaultTag));
        }
        if (setup.messages() == null) {
            throw new ToolException("No application.yml or application.properties of " + Setup.nameOf(setup.folder())
                    + " sets langpath.supported-locales. Run init, or name a folder of catalogs with --messages.");
        }
        return localesOfFolder(defaultTag);
    }

    /** Without settings, the locales are those that have files in the folder of {@code --messages}. */
    private SupportedLocales localesOfFolder(@Nullable String defaultTag) {
        List<String> found = tagsOfFiles(defaultTag);
        if (found.isEmpty()) {
            throw new ToolException(setup.messages()
                    + " holds no catalog such as en.json, en/common.json, en.po or messages.properties.");
        }
        if (defaultTag == null && found.size() > 1 && !found.contains("en")) {
            throw new ToolException(
                    "Say which of " + found + " the others are translated from, with --default-locale.");
        }
        return SupportedLocales.of(
                withLocaleOfMsgids(found, defaultTag), defaultTag == null && found.contains("en") ? "en" : defaultTag);
    }

    /** Makes the source locale the default one. The tools do not need to know which locale visitors get by default. */
    private SupportedLocales withSourceLocale(SupportedLocales locales) {
        String tag = properties.get(SOURCE_LOCALE);
        if (tag == null || setup.defaultLocale() != null) {
            return locales;
        }
        Locale source = setup.locales().isEmpty()
                ? locales.withSourceLocale(tag).sourceLocale()
                : LocaleTags.parseSetting(SOURCE_LOCALE, tag);
        return SupportedLocales.of(
                Stream.concat(Stream.of(source), locales.all().stream())
                        .distinct()
                        .map(Locale::toLanguageTag)
                        .toList(),
                null);
    }

    /** A bundle's base file counts as the source locale's. */
    private List<String> tagsOfFiles(@Nullable String defaultTag) {
        Locale ofBaseFile = LocaleTags.parseSetting("--default-locale", Objects.requireNonNullElse(defaultTag, "en"));
        return Stream.concat(
                        localesOfFilesAt(locations.first()),
                        bundles().members().stream()
                                .map(member -> Objects.requireNonNullElse(member.locale(), ofBaseFile)))
                .map(Locale::toLanguageTag)
                .distinct()
                .toList();
    }

    /** In a folder of PO files the source locale needs no file, as the msgids are its texts. */
    private List<String> withLocaleOfMsgids(List<String> tags, @Nullable String defaultTag) {
        if (defaultTag == null
                || setup.messages() == null
                || tags.stream().anyMatch(tag -> Objects.equals(LocaleTags.parse(tag), LocaleTags.parse(defaultTag)))
                || !Folders.hasExtensionBelow(setup.messages(), "po")) {
            return tags;
        }
        return Stream.concat(Stream.of(defaultTag), tags.stream()).toList();
    }

    /** The tags of the locales that have catalogs in a folder. */
    public List<String> localesIn(Path folder) {
        return localesOfFilesAt(Setup.absolute(folder).toString())
                .map(Locale::toLanguageTag)
                .distinct()
                .toList();
    }

    private Stream<Locale> localesOfFilesAt(String location) {
        return list(location).stream()
                .filter(file -> !UnrelatedYaml.namesNoLanguage(file))
                .map(CatalogFile::locale);
    }

    /** The catalogs at a folder or pattern on disk. */
    public List<CatalogFile> list(String location) {
        try {
            return new Location("file:" + location)
                    .list(ClassLoader.getPlatformClassLoader(), reader(), List.of(), List.of(), skipped -> {});
        } catch (IOException ex) {
            throw Failures.cannot("list", location, ex);
        }
    }

    private @Nullable Syntax syntax() {
        String name = setup.syntax() != null ? setup.syntax() : properties.get(MESSAGES + "syntax");
        if (name == null || name.equalsIgnoreCase("auto")) {
            return null;
        }
        return Optional.ofNullable(Syntax.named(name))
                .orElseThrow(() -> new InvalidSettingException(
                        MESSAGES + "syntax is '" + name + "', which is no syntax.",
                        "Choose auto, icu, i18next, sveltekit or inlang."));
    }

    private static ClassLoader loader(Stream<Path> entries, @Nullable ClassLoader parent) {
        return new URLClassLoader(entries.map(Settings::urlOf).toArray(URL[]::new), parent);
    }

    private static URL urlOf(Path entry) {
        try {
            return Setup.absolute(entry).toUri().toURL();
        } catch (MalformedURLException ex) {
            throw Failures.cannot("read", entry, ex);
        }
    }
}
