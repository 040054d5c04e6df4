package dev.langpath.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a PO file, as GNU gettext or Lingui writes it. */
final class PoReader {

    private static final Pattern KEYWORD =
            Pattern.compile("(msgctxt|msgid_plural|msgid|msgstr)(?:\\s*\\[\\s*(\\d{1,2})\\s*])?\\s*(?=\")");
    private static final Pattern PRINTF = Pattern.compile(
            "(possible-)?(c|objc|python|php|perl|awk|lua|java-printf|javascript|ruby|go|tcl|d|gcc-internal)-format");

    private final String file;
    private final List<Entry> entries = new ArrayList<>();
    private String pluralForms = "";
    private boolean lingui;

    private int line;
    private Draft draft = new Draft();
    private @Nullable StringBuilder open;

    private static final class Draft {
        final Set<String> flags = new HashSet<>();
        final List<StringBuilder> translations = new ArrayList<>();

        @Nullable
        StringBuilder context;

        @Nullable
        StringBuilder id;

        @Nullable
        StringBuilder pluralId;

        int line;
        int column;
    }

    PoReader(String file) {
        this.file = file;
    }

    Catalog read(String text) throws BrokenFileException {
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            line++;
            readLine(lines.next().strip(), !lines.hasNext());
        }
        if (draft.translations.isEmpty() && (draft.id != null || draft.context != null)) {
            throw broken("the file is cut off: the last entry has no msgstr.");
        }
        finishEntry();
        return new Catalog(file, entries, false);
    }

    private void readLine(String text, boolean last) throws BrokenFileException {
        if (text.isEmpty()) {
            return;
        }
        if (text.startsWith("#")) {
            finishEntry();
            if (text.startsWith("#,")) {
                Stream.of(text.substring(2).split(",")).map(String::strip).forEach(draft.flags::add);
            } else if (text.startsWith("#~")) {
                // The flags above an obsolete entry are its own, not the next one's.
                draft.flags.clear();
            }
            return;
        }
        Matcher keyword = KEYWORD.matcher(text);
        boolean starts = keyword.lookingAt();
        if (starts) {
            open = start(keyword.group(1), keyword.group(2), keyword.end());
        }
        if (open == null || !(starts || text.startsWith("\""))) {
            throw broken(
                    last && text.startsWith("m")
                            ? "the file is cut off."
                            : "expected msgid, msgstr, a quoted string or a comment.");
        }
        unquote(text, starts ? keyword.end() : 0, open, last);
    }

    private StringBuilder start(String keyword, @Nullable String index, int offset) throws BrokenFileException {
        StringBuilder value = new StringBuilder();
        if (keyword.equals("msgctxt") || keyword.equals("msgid")) {
            finishEntry();
            if (draft.id != null) {
                throw broken("the entry before this line has no msgstr.");
            }
        } else if (draft.id == null) {
            throw broken(keyword + " has no msgid before it.");
        }
        switch (keyword) {
            case "msgctxt" -> draft.context = value;
            case "msgid" -> draft.id = value;
            case "msgid_plural" -> draft.pluralId = value;
            default -> {
                if ((index == null ? 0 : Integer.parseInt(index)) != draft.translations.size()) {
                    throw broken("expected msgstr[" + draft.translations.size() + "] or a new entry.");
                }
                if (draft.translations.isEmpty()) {
                    draft.line = line;
                    draft.column = offset + 2;
                }
                draft.translations.add(value);
            }
        }
        return value;
    }

    private void unquote(String text, int start, StringBuilder value, boolean last) throws BrokenFileException {
        int i = start + 1;
        while (i < text.length() && text.charAt(i) != '"') {
            if (text.charAt(i) == '\\') {
                i = CEscapes.append(text, i, value);
            } else {
                value.append(text.charAt(i++));
            }
        }
        if (i >= text.length()) {
            throw broken(last ? "the file is cut off inside a string." : "the string has no closing quote.");
        }
        String rest = text.substring(i + 1).strip();
        if (!rest.isEmpty() && !rest.startsWith("#")) {
            throw broken("there is more after the closing quote. Write a quote inside a string as \\\".");
        }
    }

    private void finishEntry() {
        if (draft.id == null || draft.translations.isEmpty()) {
            return;
        }
        String id = draft.id.toString();
        String context = draft.context == null ? null : draft.context.toString();
        if (id.isEmpty() && context == null) {
            readHeader(draft.translations.get(0).toString());
        } else {
            boolean counts = lingui || !draft.flags.contains("fuzzy");
            List<String> translations = draft.translations.stream()
                    .map(text -> counts ? text.toString() : "")
                    .toList();
            boolean printf =
                    draft.flags.stream().anyMatch(flag -> PRINTF.matcher(flag).matches());
            String pluralId = draft.pluralId == null ? null : draft.pluralId.toString();
            entries.add(new Entry(
                    Entry.keyOf(id, context),
                    translations.get(0),
                    draft.line,
                    draft.column,
                    new Entry.Gettext(context, id, pluralId, translations, printf, pluralForms)));
        }
        draft = new Draft();
        open = null;
    }

    private void readHeader(String header) {
        header.lines()
                .map(field -> field.split(":", 2))
                .filter(field -> field.length == 2)
                .forEach(field -> {
                    if (field[0].strip().equalsIgnoreCase("Plural-Forms")) {
                        pluralForms = field[1].strip();
                    } else if (field[0].strip().equalsIgnoreCase("X-Generator")) {
                        lingui = field[1].toLowerCase(Locale.ROOT).contains("lingui");
                    }
                });
    }

    private BrokenFileException broken(String cause) {
        return new BrokenFileException(file, line, 0, cause);
    }
}
