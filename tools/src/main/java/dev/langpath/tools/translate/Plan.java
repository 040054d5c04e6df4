package dev.langpath.tools.translate;

import dev.langpath.catalog.Problem;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.document.PoDocument;
import dev.langpath.tools.edit.TranslationEditor;
import dev.langpath.tools.file.StateFile;
import dev.langpath.tools.file.TextFile;
import dev.langpath.tools.project.LocaleFile;
import dev.langpath.tools.project.Original;
import dev.langpath.tools.project.Workspace;
import dev.langpath.tools.status.State;
import dev.langpath.tools.status.Translation;
import dev.langpath.tools.status.TranslationIndex;
import dev.langpath.tools.status.TranslatorNotes;
import dev.langpath.tools.status.Unit;
import dev.langpath.tools.status.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What {@code translate} would ask for. Making it sends nothing and writes nothing. */
public final class Plan {

    /**
     * @param keys keys, or patterns such as {@code cart.*}; none for all
     * @param locales none for all
     * @param redoOutdated whether to replace people's outdated translations too
     * @param batchSize the most texts in a request
     */
    public record Options(List<String> keys, List<Locale> locales, boolean redoOutdated, int batchSize) {}

    /** How far to look on each side of a message for one that is translated. */
    private static final int NEIGHBOUR_DISTANCE = 3;

    private static final int MAX_NEIGHBOUR_LENGTH = 200;

    final Workspace workspace;
    final TranslationEditor editor;
    final String instructions;

    private final Options options;
    private final TranslationIndex index;
    private final TranslatorNotes translatorNotes;
    private final Map<Locale, List<Batch>> batches = new LinkedHashMap<>();
    private final List<String> kept = new ArrayList<>();
    private final List<String> impossible = new ArrayList<>();

    /** The files and keys that are planned. Two locales may share a file, and its messages are asked for only once. */
    private final Set<Map.Entry<LocaleFile, String>> asked = new HashSet<>();

    public Plan(Workspace workspace, Options options) {
        if (options.batchSize() < 1) {
            throw new ToolException("The batch size has to be at least 1.");
        }
        this.workspace = workspace;
        this.options = options;
        this.editor = new TranslationEditor(workspace);
        this.index = editor.index();
        this.instructions = TextFile.read(
                        workspace.setup().folder().resolve(StateFile.FOLDER).resolve("instructions.md"))
                .text()
                .strip();
        List<Locale> targets = editor.units().targets(options.locales());
        List<Original> messages = editor.select(options.keys(), targets);
        this.translatorNotes = new TranslatorNotes(workspace, index.originals());
        for (Locale locale : targets) {
            // Read the record now: if it is broken, the run must stop before any request is paid for.
            index.record().hasRows(locale);
            List<Task> tasks = new ArrayList<>();
            messages.forEach(message -> add(index.of(message, locale), tasks));
            batches.put(locale, Batch.split(tasks, options.batchSize()));
        }
    }

    private void add(Translation present, List<Task> tasks) {
        State state = present.state();
        if ((state != State.MISSING && !state.isOutdated())
                || editor.units().isLeftToParent(present, options.locales())) {
            return;
        }
        Original original = present.original();
        Problem problem = original.problem();
        String where = present.locale().toLanguageTag() + ": "
                + Problem.printable(TranslationIndex.labelOf(index.nameOf(original))) + ": ";
        if (problem != null) {
            impossible.add(where + "its source text is broken: " + problem);
            return;
        }
        try {
            Unit unit = editor.units().of(original, present.locale());
            // A fuzzy or obsolete PO entry counts as missing, but a person wrote its text, so that is kept.
            boolean inDoubt = unit.file().document() instanceof PoDocument po
                    && state == State.MISSING
                    && po.hasUnusedText(unit.key());
            if ((state == State.OUTDATED || inDoubt) && !options.redoOutdated()) {
                kept.add(where + (inDoubt ? "its entry is fuzzy or obsolete." : "its source text has changed."));
            } else if (asked.add(Map.entry(unit.file(), unit.key()))) {
                List<String> places = translatorNotes.placesOf(original).stream()
                        .map(Object::toString)
                        .toList();
                tasks.add(new Task(unit, translatorNotes.notesOn(original), places, neighboursOf(unit), null));
            }
        } catch (ToolException ex) {
            impossible.add(where + ex.getMessage());
        }
    }

    private List<Task.Neighbour> neighboursOf(Unit unit) {
        List<Original> all = index.originals().all();
        int at = unit.original().index();
        List<Task.Neighbour> neighbours = new ArrayList<>();
        for (Original other :
                all.subList(Math.max(0, at - NEIGHBOUR_DISTANCE), Math.min(all.size(), at + NEIGHBOUR_DISTANCE + 1))) {
            Translation translation = index.of(other, unit.locale());
            String translated = translation.wording().text(Wording.WHOLE);
            if (translation.state() == State.APPROVED
                    && !translated.isEmpty()
                    && translated.length() <= MAX_NEIGHBOUR_LENGTH) {
                neighbours.add(new Task.Neighbour(
                        TranslationIndex.labelOf(index.nameOf(other)),
                        Wording.of(other).text(Wording.WHOLE),
                        translated));
            }
        }
        return neighbours;
    }

    List<Batch> batches() {
        return batches.values().stream().flatMap(List::stream).toList();
    }

    String requestOf(Batch batch) {
        return batch.request(workspace.catalogs().sourceLocale(), instructions);
    }

    /** People's outdated translations, which are left as they are. */
    public List<String> kept() {
        return kept;
    }

    /** The messages that cannot be asked for, each with the reason. */
    public List<String> impossible() {
        return impossible;
    }

    /** The requests, as the engine would get them. */
    public List<String> requests() {
        return batches().stream().map(this::requestOf).toList();
    }

    /** How much would be sent: a line for each locale that needs anything, and one for all. */
    public List<String> amounts() {
        List<String> lines = new ArrayList<>();
        batches.forEach((locale, ofLocale) -> {
            if (!ofLocale.isEmpty()) {
                lines.add(locale.toLanguageTag() + ": " + amountOf(ofLocale) + ".");
            }
        });
        lines.add(
                lines.isEmpty()
                        ? "Nothing to translate."
                        : "Would send " + amountOf(batches()) + ". Nothing was sent.");
        return lines;
    }

    private String amountOf(List<Batch> some) {
        List<Task> tasks =
                some.stream().flatMap(batch -> batch.tasks().stream()).toList();
        long textCharacters = tasks.stream().mapToLong(Task::characters).sum();
        long requestCharacters =
                some.stream().mapToLong(batch -> requestOf(batch).length()).sum();
        return Outcome.count(tasks.size(), "message") + " with " + Outcome.count(textCharacters, "character")
                + " of text, in " + Outcome.count(some.size(), "request") + " of "
                + Outcome.count(requestCharacters, "character");
    }
}
