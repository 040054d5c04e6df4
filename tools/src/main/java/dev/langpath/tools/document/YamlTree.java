package dev.langpath.tools.document;

import dev.langpath.catalog.YamlReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;

/** Cuts a YAML text that is known to parse into its members, at the places that SnakeYAML's parser gives. */
final class YamlTree {

    /**
     * A text inside a list or braces.
     *
     * @param key its path from the member that holds it, such as {@code .0.title}
     * @param start the offset of the text in that member's value
     * @param end the offset after it
     * @param entry null unless it is a value of a mapping in braces
     */
    record Item(String key, int start, int end, @Nullable BracedEntry entry) {}

    /** @param start the offset of the entry's name in the value of the member that holds it */
    record BracedEntry(String name, int start) {}

    /** In {@code key: value}: the starts of the stream, the document and the mapping, and the key. */
    private static final int EVENTS_BEFORE_VALUE = 4;

    /** Has no key. If the file is one mapping in braces, that is its value. */
    final YamlMember root = new YamlMember();
    /** The comments and blank lines after the last member. */
    String epilogue;

    private final String text;
    private final Parser parser;
    /** How much of the text belongs to a member already. */
    private int taken;
    // SnakeYAML counts code points, and a string counts chars. These hold the latest position in both units.
    private int codePoints;
    private int chars;

    YamlTree(String text) {
        this.text = text;
        this.parser = YamlReader.parserOf(text);
        parser.getEvent(); // The start of the stream.
        if (parser.getEvent().is(Event.ID.DocumentStart)) {
            if (isAtGroup()) {
                readGroup(root);
            } else if (parser.checkEvent(Event.ID.MappingStart)) {
                int start = offsetOf(parser.peekEvent().getStartMark());
                root.above = takeTo(start);
                root.value = takeTo(readValue("", null, start, new ArrayList<>()));
                root.after = takeTo(endOfLine(taken));
            }
        }
        this.epilogue = takeTo(text.length());
    }

    /** The texts inside a member's list or braces. An alias to outside it is one of them. */
    static List<Item> itemsOf(YamlMember member) {
        // A file that is one mapping in braces has no key and no separator.
        String before = "key" + (member.separator.isEmpty() ? ": " : member.separator);
        YamlTree tree = new YamlTree(before + member.value, EVENTS_BEFORE_VALUE);
        List<Item> items = new ArrayList<>();
        tree.readValue("", null, before.length(), items);
        return items;
    }

    private YamlTree(String text, int eventsToSkip) {
        this.text = text;
        this.parser = YamlReader.parserOf(text);
        this.epilogue = "";
        for (int i = 0; i < eventsToSkip; i++) {
            parser.getEvent();
        }
    }

    private boolean isAtGroup() {
        return parser.peekEvent() instanceof MappingStartEvent mapping && !mapping.isFlow();
    }

    private void readGroup(YamlMember group) {
        parser.getEvent();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Event key = parser.getEvent();
            int keyStart = offsetOf(key.getStartMark());
            YamlMember member = new YamlMember();
            member.name = key instanceof ScalarEvent scalar ? scalar.getValue() : "";
            member.above = takeTo(Math.max(taken, keyStart - key.getStartMark().getColumn()));
            member.indent = takeTo(keyStart);
            member.label = takeTo(offsetOf(key.getEndMark()));
            if (isAtGroup()) {
                member.after = takeTo(endOfLine(taken));
                readGroup(member);
            } else {
                member.separator = takeTo(startOfValue());
                member.value = takeTo(readValue("", null, taken, new ArrayList<>()));
                member.after = takeTo(endOfLine(taken));
            }
            group.members.add(member);
        }
        parser.getEvent();
    }

    private int startOfValue() {
        return Math.max(taken, offsetOf(parser.peekEvent().getStartMark()));
    }

    /** Reads one value whole, notes the texts in it, and returns the offset of its end. */
    private int readValue(String key, @Nullable BracedEntry entry, int origin, List<Item> items) {
        Event event = parser.getEvent();
        int start = offsetOf(event.getStartMark());
        if (!(event instanceof CollectionStartEvent collection)) {
            // A text after | or > ends with its line ends, which belong to the lines around it.
            int end = start
                    + text.substring(start, offsetOf(event.getEndMark()))
                            .replaceFirst("[ \\r\\n]+\\z", "")
                            .length();
            items.add(new Item(key, start - origin, end - origin, entry));
            return end;
        }
        int end = start;
        for (int index = 0;
                !parser.checkEvent(Event.ID.MappingEnd) && !parser.checkEvent(Event.ID.SequenceEnd);
                index++) {
            if (event instanceof MappingStartEvent && parser.getEvent() instanceof ScalarEvent name) {
                BracedEntry inBraces = text.startsWith("{", start)
                        ? new BracedEntry(name.getValue(), offsetOf(name.getStartMark()) - origin)
                        : null;
                end = readValue(key + "." + name.getValue(), inBraces, origin, items);
            } else {
                end = readValue(key + "." + index, null, origin, items);
            }
        }
        Event close = parser.getEvent();
        return collection.isFlow() ? offsetOf(close.getEndMark()) : end;
    }

    private int offsetOf(Mark mark) {
        chars = text.offsetByCodePoints(chars, mark.getIndex() - codePoints);
        codePoints = mark.getIndex();
        return chars;
    }

    private int endOfLine(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return text.startsWith("\r\n", end) ? end + 2 : Math.min(end + 1, text.length());
    }

    private String takeTo(int end) {
        String piece = text.substring(taken, end);
        taken = end;
        return piece;
    }
}
