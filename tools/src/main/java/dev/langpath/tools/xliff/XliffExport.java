package dev.langpath.tools.xliff;

import dev.langpath.catalog.Problem;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.convert.Conversion;
import dev.langpath.tools.edit.TranslationEditor;
import dev.langpath.tools.file.Changes;
import dev.langpath.tools.file.TextFile;
import dev.langpath.tools.project.Original;
import dev.langpath.tools.project.Setup;
import dev.langpath.tools.project.Workspace;
import dev.langpath.tools.status.Form;
import dev.langpath.tools.status.State;
import dev.langpath.tools.status.Translation;
import dev.langpath.tools.status.TranslatorNotes;
import dev.langpath.tools.status.Unit;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a file for each locale, for translators' tools. */
public final class XliffExport {

    /**
     * @param folder null for the project's folder {@code xliff}
     * @param version {@code 2.1} or {@code 1.2}
     * @param locales none for all
     * @param states only the messages in these are exported
     */
    public record Options(
            @Nullable Path folder, String version, List<Locale> locales, Set<State> states, boolean overwrite) {}

    private final Workspace workspace;
    private final Options options;
    private final TranslationEditor editor;
    private final TranslatorNotes translatorNotes;
    private final List<String> notes = new ArrayList<>();
    private final List<String> left = new ArrayList<>();

    public XliffExport(Workspace workspace, Options options) {
        if (!Set.of("2.1", "1.2").contains(options.version())) {
            throw new ToolException(
                    "'" + options.version() + "' is no XLIFF version that can be written. Choose 2.1 or 1.2.");
        }
        this.workspace = workspace;
        this.options = options;
        this.editor = new TranslationEditor(workspace);
        this.translatorNotes = new TranslatorNotes(workspace, editor.index().originals());
    }

    public Conversion run() {
        List<Locale> targets = editor.units().targets(options.locales());
        List<Original> messages = editor.select(List.of(), targets);
        Path folder = options.folder() != null
                ? options.folder()
                : workspace.setup().folder().resolve("xliff");
        Changes changes = new Changes();
        for (Locale locale : targets) {
            List<XliffUnit> units = new ArrayList<>();
            for (Original message : messages) {
                Translation present = editor.index().of(message, locale);
                if (options.states().contains(present.state())
                        && !editor.units().isLeftToParent(present, options.locales())) {
                    units.addAll(unitsOf(editor.units().of(message, locale)));
                }
            }
            if (units.isEmpty()) {
                notes.add(locale.toLanguageTag() + " has nothing to export.");
            } else {
                write(folder.resolve(locale.toLanguageTag() + ".xlf"), locale, units, changes);
            }
        }
        return new Conversion(changes.write(), left, notes);
    }

    private void write(Path path, Locale locale, List<XliffUnit> units, Changes changes) {
        XliffWriter writer = new XliffWriter(workspace.catalogs().sourceLocale(), locale);
        String text = isVersion1() ? writer.writeVersion1(units) : writer.writeVersion2(units);
        TextFile file = TextFile.read(path);
        if (file.exists() && !options.overwrite() && !file.text().equals(text)) {
            throw new ToolException(
                    Setup.nameOf(path)
                            + " exists, and may hold a translator's work. Import it first, and give --overwrite to replace it.");
        }
        changes.put(file.decodedAs(StandardCharsets.UTF_8), text);
    }

    private boolean isVersion1() {
        return options.version().equals("1.2");
    }

    private List<XliffUnit> unitsOf(Unit message) {
        List<XliffUnit> units = message.editableForms().stream()
                .map(form -> new XliffUnit(
                        message, form, notesOn(message, form), translatorNotes.placesOf(message.original())))
                .toList();
        String where = message.locale().toLanguageTag() + ": " + Problem.printable(message.label()) + ": ";
        if (message.original().problem() != null) {
            left.add(where + "its source text is broken: " + message.original().problem());
            return List.of();
        }
        if (isVersion1()
                && !units.stream()
                        .allMatch(unit -> XliffWriter.fitsXml(unit.form().source() + unit.target()))) {
            left.add(where + "it has a control character, which XLIFF 1.2 cannot hold. Use 2.1.");
            return List.of();
        }
        return units;
    }

    private List<String> notesOn(Unit message, Form form) {
        List<String> all = new ArrayList<>(translatorNotes.notesOn(message.original()));
        if (!form.examples().isEmpty()) {
            all.add("The plural form for numbers such as " + listOf(form.examples()) + ".");
        }
        addCategories("plural", message.cardinals(), all);
        addCategories("selectordinal", message.ordinals(), all);
        if (message.syntax().equals("messageformat")) {
            all.add("Write each apostrophe twice.");
        }
        return all;
    }

    private static void addCategories(String keyword, Map<String, List<Number>> categories, List<String> notes) {
        if (!categories.isEmpty()) {
            notes.add(categories.entrySet().stream()
                    .map(category -> category.getKey()
                            + (category.getValue().isEmpty() ? "" : " (" + listOf(category.getValue()) + ")"))
                    .collect(Collectors.joining(", ", "Each " + keyword + " needs the forms ", ".")));
        }
    }

    private static String listOf(List<Number> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
}
