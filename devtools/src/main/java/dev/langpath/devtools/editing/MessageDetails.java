package dev.langpath.devtools.editing;

import dev.langpath.catalog.Entry;
import dev.langpath.devtools.project.ProjectSnapshot;
import dev.langpath.lookup.MessageStore;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.edit.Editor;
import dev.langpath.tools.file.TextFile;
import dev.langpath.tools.project.LocaleFile;
import dev.langpath.tools.project.Original;
import dev.langpath.tools.project.Workspace;
import dev.langpath.tools.status.Translation;
import dev.langpath.tools.status.TranslationIndex;
import dev.langpath.tools.status.Unit;
import dev.langpath.tools.status.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.DigestUtils;

/** Describes one message for editing. Use it within {@link ProjectSnapshot#withLock}. */
public record MessageDetails(ProjectSnapshot snapshot, MessageStore store) {

    /**
     * A message with its texts, the source locale's first.
     *
     * @param sourceVersion changes with the source text
     */
    public record Message(
            String name,
            String label,
            String sourceVersion,
            List<String> notes,
            List<String> places,
            List<Text> texts) {}

    /**
     * A message in one locale.
     *
     * @param file where a new text is written
     * @param line of the present text in that file, or 0
     * @param overrides the file of a library or a parent locale that has the present text, or null
     * @param fileVersion changes with any byte of the file
     * @param fault why the file cannot be edited now, such as a syntax error; or null
     */
    public record Text(
            Language language,
            Status status,
            String file,
            int line,
            @Nullable String overrides,
            String fileVersion,
            @Nullable String fault,
            List<Field> fields) {}

    /** @param form the name of a plural form, or {@link Wording#WHOLE} for a message that has one text */
    public record Field(String form, String text, String source, List<Number> examples) {}

    /** @param locales empty for all locales; the source locale is always included */
    public Message of(String name, List<Locale> locales) {
        Original original = snapshot.find(name);
        List<Text> texts = snapshot.locales().stream()
                .filter(locale ->
                        locales.isEmpty() || locales.contains(locale) || locale.equals(snapshot.sourceLocale()))
                .map(locale -> textOf(name, original, locale))
                .toList();
        if (original == null) {
            return new Message(
                    name, TranslationIndex.labelOf(name), sourceVersionOf(null), List.of(), List.of(), texts);
        }
        String fullName = snapshot.editor().index().nameOf(original);
        return new Message(
                fullName,
                TranslationIndex.labelOf(fullName),
                sourceVersionOf(original),
                snapshot.translatorNotes().notesOn(original),
                snapshot.translatorNotes().placesOf(original).stream()
                        .map(Object::toString)
                        .toList(),
                texts);
    }

    static String sourceVersionOf(@Nullable Original original) {
        return (original == null ? Wording.NONE : Wording.of(original)).digest();
    }

    static String versionOf(LocaleFile file) {
        return DigestUtils.md5DigestAsHex(TextFile.read(file.path()).bytes());
    }

    /** The file that a locale's text is written to. */
    LocaleFile fileOf(String name, @Nullable Original original, Locale locale) {
        if (original != null) {
            return snapshot.editor().units().fileFor(snapshot.editor().index().of(original, locale));
        }
        Workspace workspace = snapshot.workspace();
        LocaleFile ofSource = workspace
                .catalogs()
                .fileForNew(workspace.addressForNew(Entry.withoutContext(name), ProjectSnapshot.contextOf(name)));
        return workspace.catalogs().fileLike(ofSource, locale);
    }

    private Text textOf(String name, @Nullable Original original, Locale locale) {
        LocaleFile file = fileOf(name, original, locale);
        try {
            file.requireBundle();
            return original == null
                    ? unknownText(name, locale, file)
                    : knownText(snapshot.editor().units().of(original, locale));
        } catch (ToolException broken) {
            return new Text(
                    Language.of(locale),
                    Status.MISSING,
                    snapshot.nameOf(file),
                    0,
                    null,
                    versionOf(file),
                    broken.getMessage(),
                    List.of());
        }
    }

    private Text knownText(Unit unit) {
        Translation present = unit.present();
        LocaleFile holder = present.file();
        boolean inPlace = unit.file().equals(holder);
        List<Field> fields = unit.editableForms().stream()
                .map(form ->
                        new Field(form.name(), present.wording().text(form.name()), form.source(), form.examples()))
                .toList();
        return new Text(
                Language.of(unit.locale()),
                Status.of(unit.state()),
                snapshot.nameOf(unit.file()),
                inPlace ? present.line() : 0,
                inPlace || holder == null ? null : snapshot.nameOf(holder),
                versionOf(unit.file()),
                null,
                fields);
    }

    /** For a key that the source locale's files lack. The application may still have a text from elsewhere. */
    private Text unknownText(String name, Locale locale, LocaleFile file) {
        List<String> inFiles = new Editor(snapshot.workspace())
                .get(Entry.withoutContext(name), ProjectSnapshot.contextOf(name), locale);
        String text;
        Status status;
        if (inFiles.isEmpty()) {
            text = Objects.requireNonNullElse(store.source(name, locale), "");
            status = text.isEmpty() ? Status.MISSING : Status.EXTERNAL;
        } else {
            text = inFiles.get(0);
            status = Status.CURRENT;
        }
        List<Field> fields = List.of(new Field(Wording.WHOLE, text, "", List.of()));
        return new Text(Language.of(locale), status, snapshot.nameOf(file), 0, null, versionOf(file), null, fields);
    }
}
