package dev.langpath.tools.status;

import dev.langpath.tools.ToolException;
import dev.langpath.tools.file.Changes;
import dev.langpath.tools.file.StateFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files in {@code .langpath/translations/}, one for each locale. Each is read when it is first needed. */
public final class TranslationRecord {

    private static final String FOLDER = "translations";
    private static final String HEADING =
            "Each translation's key, a digest of the source text that it was made from, a digest of itself, and its author.";
    private static final int COLUMNS = 4;
    private static final String MACHINE = "machine";
    private static final String PERSON = "person";

    /** What was true of a translation and its source text when it was last written or approved. */
    public record Row(String sourceDigest, String textDigest, boolean byMachine) {}

    /** One locale's file. A key has several rows if someone resolved a merge conflict by keeping both sides. */
    private record LocaleRows(StateFile file, Map<String, List<Row>> byName) {}

    private final Path project;
    private final Map<Locale, LocaleRows> byLocale = new HashMap<>();
    private final Set<Locale> changed = new LinkedHashSet<>();

    public TranslationRecord(Path project) {
        this.project = project;
    }

    /** Whether the project has started to keep a record. */
    public boolean exists() {
        return Files.isDirectory(project.resolve(StateFile.FOLDER).resolve(FOLDER));
    }

    public boolean hasRows(Locale locale) {
        return !rowsOf(locale).byName().isEmpty();
    }

    /** The row of the text that has this digest. There is none if the text was edited by hand since. */
    public @Nullable Row rowOf(Locale locale, String name, String textDigest) {
        return rowsOf(locale).byName().getOrDefault(name, List.of()).stream()
                .filter(row -> row.textDigest().equals(textDigest))
                .findFirst()
                .orElse(null);
    }

    public boolean has(Locale locale, String name) {
        return rowsOf(locale).byName().containsKey(name);
    }

    public void put(Locale locale, String name, Row row) {
        if (!List.of(row).equals(rowsOf(locale).byName().put(name, List.of(row)))) {
            changed.add(locale);
        }
    }

    public void remove(Locale locale, String name) {
        if (rowsOf(locale).byName().remove(name) != null) {
            changed.add(locale);
        }
    }

    /** Drops the rows of all other messages. The locale gets its file even if that is empty. */
    public void keepOnly(Locale locale, Set<String> names) {
        if (rowsOf(locale).byName().keySet().retainAll(names)
                || !rowsOf(locale).file().exists()) {
            changed.add(locale);
        }
    }

    public void addEditsTo(Changes changes) {
        for (Locale locale : changed) {
            List<List<String>> lines = new ArrayList<>();
            rowsOf(locale)
                    .byName()
                    .forEach((name, rows) -> rows.forEach(row -> lines.add(
                            List.of(name, row.sourceDigest(), row.textDigest(), row.byMachine() ? MACHINE : PERSON))));
            rowsOf(locale).file().addTo(changes, lines);
        }
    }

    private synchronized LocaleRows rowsOf(Locale locale) {
        return byLocale.computeIfAbsent(locale, this::read);
    }

    private LocaleRows read(Locale locale) {
        StateFile file = new StateFile(project, FOLDER + "/" + locale.toLanguageTag() + ".tsv", HEADING, COLUMNS);
        Map<String, List<Row>> rows = new HashMap<>();
        for (List<String> fields : file.rows()) {
            String author = fields.get(3).strip();
            if (!author.equals(MACHINE) && !author.equals(PERSON)) {
                throw new ToolException(file.path() + ": the line of '" + fields.get(0) + "' should end in " + MACHINE
                        + " or " + PERSON + ". Restore or remove it.");
            }
            rows.computeIfAbsent(fields.get(0), name -> new ArrayList<>(1))
                    .add(new Row(fields.get(1), fields.get(2), author.equals(MACHINE)));
        }
        return new LocaleRows(file, rows);
    }
}
