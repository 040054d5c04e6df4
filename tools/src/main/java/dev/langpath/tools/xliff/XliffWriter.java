package dev.langpath.tools.xliff;

import dev.langpath.tools.status.State;
import dev.langpath.tools.status.TranslatorNotes;
import java.util.List;
import java.util.Locale;

/** Writes the units of one locale as a file. The texts stay in their own syntax. */
final class XliffWriter {

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final String source;
    private final String target;

    XliffWriter(Locale source, Locale target) {
        this.source = source.toLanguageTag();
        this.target = target.toLanguageTag();
    }

    String writeVersion2(List<XliffUnit> units) {
        line(
                0,
                "<xliff xmlns=\"urn:oasis:names:tc:xliff:document:2.0\" xmlns:langpath=\"%s\" version=\"2.1\""
                        + " srcLang=\"%s\" trgLang=\"%s\">",
                XliffUnit.NAMESPACE,
                source,
                target);
        line(1, "<file id=\"messages\" xml:space=\"preserve\">");
        for (XliffUnit unit : units) {
            writeVersion2Unit(unit);
        }
        line(1, "</file>");
        line(0, "</xliff>");
        return xml.toString();
    }

    private void writeVersion2Unit(XliffUnit unit) {
        line(2, "<unit id=\"%s\" name=\"%s\" langpath:text=\"%s\">", unit.id(), attribute(unit.name()), unit.digest());
        if (!unit.notes().isEmpty() || !unit.places().isEmpty()) {
            line(3, "<notes>");
            unit.notes().forEach(note -> line(4, "<note category=\"description\">%s</note>", plain(note)));
            unit.places().forEach(place -> line(4, "<note category=\"location\">%s</note>", plain(place.toString())));
            line(3, "</notes>");
        }
        line(
                3,
                "<segment %s>",
                switch (stateOf(unit)) {
                    case MISSING -> "state=\"initial\"";
                    case OUTDATED, OUTDATED_DRAFT -> "state=\"initial\" subState=\"langpath:outdated\"";
                    case DRAFT -> "state=\"translated\" subState=\"langpath:machine\"";
                    case APPROVED -> "state=\"reviewed\"";
                });
        line(4, "<source>%s</source>", text(unit.form().source()));
        if (!unit.target().isEmpty()) {
            line(4, "<target>%s</target>", text(unit.target()));
        }
        line(3, "</segment>");
        line(2, "</unit>");
    }

    String writeVersion1(List<XliffUnit> units) {
        line(0, "<xliff xmlns=\"urn:oasis:names:tc:xliff:document:1.2\" version=\"1.2\">");
        line(
                1,
                "<file original=\"messages\" datatype=\"plaintext\" source-language=\"%s\" target-language=\"%s\">",
                source,
                target);
        line(2, "<body>");
        for (XliffUnit unit : units) {
            writeVersion1Unit(unit);
        }
        line(2, "</body>");
        line(1, "</file>");
        line(0, "</xliff>");
        return xml.toString();
    }

    private void writeVersion1Unit(XliffUnit unit) {
        line(
                3,
                "<trans-unit id=\"%s\" resname=\"%s\" extradata=\"%s\"%s xml:space=\"preserve\">",
                unit.id(),
                attribute(unit.name()),
                unit.digest(),
                stateOf(unit) == State.APPROVED ? " approved=\"yes\"" : "");
        line(4, "<source>%s</source>", text(unit.form().source()));
        line(
                4,
                "<target %s>%s</target>",
                switch (stateOf(unit)) {
                    case MISSING -> "state=\"needs-translation\"";
                    case OUTDATED, OUTDATED_DRAFT -> "state=\"needs-adaptation\"";
                    case DRAFT -> "state=\"needs-review-translation\" state-qualifier=\"mt-suggestion\"";
                    case APPROVED -> "state=\"signed-off\"";
                },
                text(unit.target()));
        for (TranslatorNotes.Place place : unit.places()) {
            line(4, "<context-group purpose=\"location\">");
            line(5, "<context context-type=\"sourcefile\">%s</context>", plain(place.file()));
            line(5, "<context context-type=\"linenumber\">%s</context>", place.line());
            line(4, "</context-group>");
        }
        unit.notes().forEach(note -> line(4, "<note from=\"developer\">%s</note>", plain(note)));
        line(3, "</trans-unit>");
    }

    private static State stateOf(XliffUnit unit) {
        return unit.target().isEmpty() ? State.MISSING : unit.message().state();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void line(int depth, String format, Object... values) {
        xml.append("  ".repeat(depth)).append(format.formatted(values)).append('\n');
    }

    /** Whether XML can hold each character. For the others XLIFF 2 has an element, and 1.2 has nothing. */
    static boolean fitsXml(String text) {
        return text.codePoints().allMatch(XliffWriter::fitsXml);
    }

    private static boolean fitsXml(int c) {
        return c == '\t'
                || c == '\n'
                || c == '\r'
                || (c >= ' ' && c < 0xD800)
                || (c >= 0xE000 && c < 0xFFFE)
                || c > 0xFFFF;
    }

    private static String text(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints()
                .forEach(c -> escaped.append(
                        switch (c) {
                            case '&' -> "&amp;";
                            case '<' -> "&lt;";
                            case '>' -> "&gt;";
                            // An XML parser would turn an unescaped carriage return into a line feed.
                            case '\r' -> "&#13;";
                            default -> fitsXml(c) ? Character.toString(c) : "<cp hex=\"%04X\"/>".formatted(c);
                        }));
        return escaped.toString();
    }

    /** Escapes a note or a name. These cannot hold a {@code <cp>}, so a character that XML lacks becomes a space. */
    private static String plain(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints().forEach(c -> kept.appendCodePoint(fitsXml(c) ? c : ' '));
        return text(kept.toString());
    }

    private static String attribute(String text) {
        return plain(text).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;");
    }
}
