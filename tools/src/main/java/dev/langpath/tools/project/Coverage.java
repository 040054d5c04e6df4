package dev.langpath.tools.project;

import dev.langpath.tools.file.PropertiesFile;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what the tools did not read, so that a clean result is never taken for more than it is. */
public final class Coverage {

    private final Workspace workspace;
    private final Settings settings;
    private final Catalogs catalogs;

    Coverage(Workspace workspace) {
        this.workspace = workspace;
        this.settings = workspace.settings();
        this.catalogs = workspace.catalogs();
    }

    /** Whether the project has any catalog, even an empty one, or a server or loader that the tools do not ask. */
    public boolean hasCatalogServerOrLoader() {
        return !catalogs.files().isEmpty() || hasServerOrLoader();
    }

    private boolean hasServerOrLoader() {
        return settings.locations().hasRemote() || workspace.sources().hasLoader();
    }

    /** Why no messages were found, and what to do; null if the project has messages. */
    public @Nullable String whyThereAreNoMessages() {
        if (hasMessageOrUnreadableFile()) {
            return null;
        }
        if (hasServerOrLoader()) {
            return "There are no messages on disk, and the tools ask no server or CatalogLoader.";
        }
        if (!catalogs.files().isEmpty()) {
            return "The catalogs have no messages yet. Add some with wrap, extract or set.";
        }
        List<String> basenames = PropertiesBundles.configuredBasenames(settings.properties());
        if (!basenames.isEmpty() && workspace.setup().messages() == null) {
            return "Found no catalog, and no properties file for " + basenames
                    + ", which spring.messages.basename names. Correct that setting, or the files' names.";
        }
        return "Found no catalog for "
                + catalogs.locales().stream().map(Locale::toLanguageTag).toList() + " in "
                + Setup.nameOf(Locations.folderOf(settings.locations().first()))
                + ". Name their folder with --messages."
                + (workspace.sources().isEmpty() ? "" : " If there are none yet, run init.");
    }

    private boolean hasMessageOrUnreadableFile() {
        // The source locale's files are read already, so they are asked first.
        Comparator<LocaleFile> sourceLocaleFirst =
                Comparator.comparing(file -> !file.locale().equals(catalogs.sourceLocale()));
        return catalogs.files().stream()
                .sorted(sourceLocaleFirst)
                .anyMatch(file -> !file.isReadable()
                        || !file.requireBundle().catalog().entries().isEmpty());
    }

    /** A warning if {@code messages.properties} seems not to be in the source locale; else null. */
    public @Nullable String doubtAboutBaseFiles() {
        Locale source = catalogs.sourceLocale();
        Locale likely = settings.namesSourceLocale()
                ? null
                : settings.bundles().likelyLocaleOfBaseFile(source, catalogs.locales());
        return likely == null
                ? null
                : "The properties file without a locale in its name counts as " + source.toLanguageTag()
                        + ", the default locale, but may be " + likely.toLanguageTag()
                        + ". Set langpath.source-locale to the one that it is written in.";
    }

    /**
     * A folder with only {@code fr.po} probably holds a translation, but its one locale counts as the source locale.
     */
    private @Nullable String doubtAboutOnlyPoFile() {
        Locale source = catalogs.sourceLocale();
        boolean isGuessed = workspace.setup().project() == null
                && !settings.namesSourceLocale()
                && catalogs.locales().size() == 1;
        if (!isGuessed
                || source.getLanguage().equals("en")
                || catalogs.files().stream().noneMatch(LocaleFile::isPo)) {
            return null;
        }
        return source.toLanguageTag() + " is the only locale, so its texts are not checked as translations."
                + " To check them, give the language of the msgids as --default-locale.";
    }

    /** A note for each file that looks like a translation but is not read, or may be read for the wrong locale. */
    public List<String> notesOnUnreadFiles() {
        Stream<String> misnamed = settings.bundles().members().stream()
                .filter(member -> !member.isNamedAsJavaExpects())
                .map(member -> Setup.nameOf(member.file()) + " is not read, as Java seeks that locale in "
                        + PropertiesBundles.pathOf(member.base(), Objects.requireNonNull(member.locale()))
                                .getFileName() + ". Rename it.");
        Stream<String> unnamed = settings.bundles().unread().stream()
                .map(base ->
                        Setup.nameOf(base) + "_*.properties is not read, as spring.messages.basename does not name it."
                                + " To check it, give its folder as --messages.");
        Stream<String> unrelated = catalogs.skippedYaml().stream()
                .map(name -> name + " is not checked, as no other locale has it and no source asks for its keys.");
        return Stream.of(
                        misnamed,
                        unnamed,
                        unrelated,
                        Stream.ofNullable(doubtAboutBaseFiles()),
                        Stream.ofNullable(doubtAboutOnlyPoFile()))
                .flatMap(notes -> notes)
                .toList();
    }

    /** The properties files that have this key, but that edits do not reach because no supported locale reads them. */
    public List<Path> unreadBundleFilesWith(String key) {
        return settings.bundles().members().stream()
                .map(PropertiesBundles.Member::file)
                .filter(path -> catalogs.files().stream()
                        .noneMatch(file -> file.isProperties() && file.path().equals(path)))
                .filter(path -> PropertiesFile.read(path).stream()
                        .anyMatch(property -> property.key().equals(key)))
                .toList();
    }
}
