package dev.langpath.tools.document;

import dev.langpath.catalog.Entry;
import dev.langpath.catalog.Problem;
import dev.langpath.tools.ToolException;
import dev.langpath.tools.file.TextFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A PO catalog. */
public final class PoDocument implements Document {

    private static final Pattern FORM_COUNT = Pattern.compile("nplurals\\s*=\\s*(\\d{1,2})");
    private static final Pattern BARE_FEED = Pattern.compile("(?<!\r)\n");
    private static final Pattern BARE_RETURN = Pattern.compile("\r(?!\n)");

    private final String file;
    private final String lineEnd;
    private final boolean endsWithLineEnd;
    private final List<PoEntry> entries = new ArrayList<>();
    private final Map<String, PoEntry> byKey = new HashMap<>();

    public PoDocument(String file, String text) {
        this.file = file;
        // Where line ends are mixed, a line keeps its carriage return as its own.
        boolean mixed =
                BARE_FEED.matcher(text).find() && !BARE_RETURN.matcher(text).find();
        this.lineEnd = mixed ? "\n" : TextFile.lineEndOf(text);
        this.endsWithLineEnd = text.isEmpty() || text.endsWith(lineEnd);
        List<String> lines =
                mixed ? List.of(text.split("\n", -1)) : text.lines().toList();
        cut(mixed && endsWithLineEnd ? lines.subList(0, lines.size() - 1) : lines);
        for (PoEntry entry : entries) {
            Reread.entriesOf("entry.po", String.join("\n", entry.lines)).forEach(read -> {
                entry.key = read.key();
                byKey.put(read.key(), entry);
            });
        }
    }

    /** The text of a new file. */
    public static String header(Locale locale) {
        String fields = "Language: " + locale.toLanguageTag().replace('-', '_') + "\nMIME-Version: 1.0\n"
                + "Content-Type: text/plain; charset=UTF-8\nContent-Transfer-Encoding: 8bit\n";
        return "msgid \"\"\n" + String.join("\n", PoEntry.field("msgstr", fields)) + "\n";
    }

    private void cut(List<String> lines) {
        PoEntry entry = new PoEntry();
        List<String> blanks = new ArrayList<>();
        boolean complete = false;
        boolean obsolete = false;
        for (String line : lines) {
            String start = line.strip();
            if (start.isEmpty()) {
                blanks.add(line);
                continue;
            }
            boolean continues = start.startsWith("\"") || start.startsWith("msgstr");
            if ((complete && !continues) || (obsolete && !start.startsWith("#~"))) {
                entries.add(entry);
                entry = new PoEntry();
                complete = false;
            }
            (entry.lines.isEmpty() ? entry.gap : entry.lines).addAll(blanks);
            blanks.clear();
            entry.lines.add(line);
            complete |= start.startsWith("msgstr");
            obsolete = start.startsWith("#~") && entry.get("msgid").isEmpty();
        }
        entries.add(entry);
        PoEntry end = new PoEntry();
        end.gap.addAll(blanks);
        entries.add(end);
    }

    @Override
    public void set(String key, String text) {
        setForms(key, List.of(text));
    }

    /** Sets msgstr, or each msgstr[n] of a plural. */
    public void setForms(String key, List<String> texts) {
        PoEntry entry = byKey.containsKey(key) ? byKey.get(key) : add(key, new PoEntry());
        int forms = formCount(entry);
        if (texts.size() != forms) {
            throw new ToolException(file + ": '" + Problem.printable(key) + "' takes "
                    + (forms == 1 ? "one text." : forms + " texts, one for each plural form."));
        }
        entry.clearFuzzy();
        boolean same = Reread.entriesOf("entry.po", String.join("\n", entry.lines)).stream()
                .anyMatch(read -> read.detail() instanceof Entry.Gettext gettext
                        && gettext.translations().equals(texts));
        if (!same) {
            entry.setTranslations(texts);
        }
    }

    /** Adds an entry at the end of the file. */
    public void append(String key, String text, List<String> comments) {
        PoEntry entry = insert(key, new PoEntry(), entries.size() - 1);
        entry.setTranslations(List.of(text));
        annotate(key, comments, List.of());
    }

    /** Whether it has translators' comments or obsolete entries; with {@code extracted}, or notes from the sources. */
    public boolean hasComments(boolean extracted) {
        return entries.stream()
                .anyMatch(entry -> !entry.get("#").isEmpty()
                        || (extracted && !entry.get("#.").isEmpty()));
    }

    /** Whether an entry is marked as in doubt. */
    public boolean isFuzzy(String key) {
        PoEntry entry = byKey.get(key);
        return entry != null && entry.flags().contains("fuzzy");
    }

    private int formCount(PoEntry entry) {
        if (entry.get("msgid_plural").isEmpty()) {
            return 1;
        }
        Matcher count = FORM_COUNT.matcher(String.join("", entries.get(0).lines).replace("\"", ""));
        return count.find() ? Integer.parseInt(count.group(1)) : 2;
    }

    @Override
    public void addLike(String key, Document model) {
        if (byKey.containsKey(key)) {
            return;
        }
        PoEntry entry = new PoEntry();
        PoEntry original = model instanceof PoDocument po ? po.byKey.get(key) : null;
        if (original != null) {
            Stream.of("#.", "#:", "#,", "msgid_plural").forEach(part -> entry.replace(part, original.get(part)));
            entry.clearFuzzy();
        }
        add(key, entry);
    }

    private PoEntry add(String key, PoEntry entry) {
        List<PoEntry> live = entries.stream().filter(other -> other.key != null).toList();
        int place = KeyOrder.placeOf(
                key, live.stream().map(other -> String.valueOf(other.key)).toList());
        int index = place < live.size()
                ? entries.indexOf(live.get(place))
                : live.isEmpty() ? entries.size() - 1 : entries.indexOf(live.get(place - 1)) + 1;
        insert(key, entry, index);
        if (entry.get("msgstr").isEmpty()) {
            entry.setTranslations(Collections.nCopies(formCount(entry), ""));
        }
        return entry;
    }

    private PoEntry insert(String key, PoEntry entry, int index) {
        if (key.isEmpty()) {
            throw new ToolException(file + ": PO has no place for the empty key, which is its header's.");
        }
        entry.setKey(key);
        entry.gap.clear();
        if (entries.subList(0, index).stream().anyMatch(before -> !before.lines.isEmpty())) {
            entry.gap.add("");
        } else if (entries.get(index).gap.isEmpty() && !entries.get(index).lines.isEmpty()) {
            entries.get(index).gap.add("");
        }
        entries.add(index, entry);
        byKey.put(key, entry);
        return entry;
    }

    /** Replaces the references, and adds the comments that the entry lacks. */
    @Override
    public void annotate(String key, List<String> comments, List<String> references) {
        PoEntry entry = byKey.get(key);
        if (entry == null) {
            return;
        }
        Set<String> notes = new LinkedHashSet<>(entry.get("#."));
        if (notes.addAll(comments.stream()
                .flatMap(String::lines)
                .map(line -> ("#. " + line).strip())
                .toList())) {
            entry.replace("#.", List.copyOf(notes));
        }
        if (!references.isEmpty()) {
            entry.replace(
                    "#:",
                    references.stream()
                            .map(reference -> "#: " + Problem.printable(reference))
                            .toList());
        }
    }

    @Override
    public void remove(String key) {
        entries.removeIf(entry -> key.equals(entry.key));
        byKey.remove(key);
    }

    @Override
    public void move(String key, Document target, String newKey) {
        if (!(target instanceof PoDocument po)) {
            throw new ToolException(file + ": '" + Problem.printable(key)
                    + "' cannot move to a file of another format. Use convert first.");
        }
        PoEntry entry = byKey.get(key);
        if (entry == null) {
            return;
        }
        po.remove(newKey);
        List<String> keys = entries.stream()
                .map(other -> other.key)
                .filter(Objects::nonNull)
                .toList();
        boolean stays = po == this
                && (!KeyOrder.isSorted(keys)
                        || KeyOrder.isSorted(keys.stream()
                                .map(other -> other.equals(key) ? newKey : other)
                                .toList()));
        if (stays) {
            entry.setKey(newKey);
            byKey.put(newKey, entry);
            remove(key);
        } else {
            remove(key);
            po.add(newKey, entry);
        }
    }

    @Override
    public String text() {
        return entries.stream()
                .flatMap(entry -> Stream.concat(entry.gap.stream(), entry.lines.stream()))
                .collect(Collectors.joining(lineEnd, "", endsWithLineEnd ? lineEnd : ""));
    }
}
