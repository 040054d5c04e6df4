package dev.langpath.lookup;

import dev.langpath.message.Arguments;
import dev.langpath.message.Node;
import dev.langpath.message.Renderer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A shortcut for the most common message with arguments: text with one or two placeholders that have no format. Filling
 * it with strings is one concatenation, which takes half as long as walking the message's tree.
 *
 * @param start the text before the first placeholder
 * @param middle the text after it
 * @param end the text after the second placeholder; null if there is only one, which then counts as first and second
 * @param firstPosition the position of the argument for the first placeholder
 * @param secondPosition the position of the argument for the second placeholder
 * @param names null if the template takes its arguments by position only
 */
record PlainTemplate(
        String start,
        String middle,
        @Nullable String end,
        int firstPosition,
        int secondPosition,
        @Nullable Names names) {

    /** A position that no call has an argument for. */
    private static final int UNKNOWN = Integer.MAX_VALUE;

    /** @param hasContexts whether an argument named "context" chooses another message, as in i18next */
    record Names(String first, String second, boolean hasContexts) {}

    /** A template that takes its arguments by name, or null if the message is not that simple. */
    static @Nullable PlainTemplate of(Node message, boolean hasContexts) {
        List<Node> parts = message instanceof Node.Sequence sequence ? sequence.parts() : List.of(message);
        String[] texts = {"", "", ""};
        List<String> placeholders = new ArrayList<>();
        for (Node part : parts) {
            if (part instanceof Node.Text text) {
                texts[placeholders.size()] += text.value();
            } else if (part instanceof Node.Argument argument
                    && argument.formats().isEmpty()
                    && placeholders.size() < 2) {
                placeholders.add(argument.name());
            } else {
                return null;
            }
        }
        if (placeholders.isEmpty()) {
            return null;
        }
        Names names = new Names(placeholders.get(0), placeholders.get(placeholders.size() - 1), hasContexts);
        String end = placeholders.size() == 2 ? texts[2] : null;
        return new PlainTemplate(texts[0], texts[1], end, UNKNOWN, UNKNOWN, names);
    }

    /** This template, taking its arguments by position too. The array has the name for each position. */
    PlainTemplate withPositions(String[] positions) {
        return names == null
                ? this
                : new PlainTemplate(
                        start, middle, end, position(names.first, positions), position(names.second, positions), names);
    }

    /** This template, taking its arguments by position only. Its placeholders must be named 0, 1 and so on. */
    PlainTemplate positionalOnly() {
        PlainTemplate numbered = withPositions(new String[0]);
        return new PlainTemplate(start, middle, end, numbered.firstPosition, numbered.secondPosition, null);
    }

    private static int position(String name, String[] positions) {
        int position = Arguments.position(name, positions);
        return position < 0 ? UNKNOWN : position;
    }

    /** The text, or null if the message has to be rendered in full: a value is absent, no string, or too long. */
    @Nullable
    String fill(@Nullable Object[] values) {
        // The JVM tests for a class much faster than for an interface, so strings are ruled out first.
        if (values.length == 1 && !(values[0] instanceof String) && values[0] instanceof Map<?, ?> named) {
            return fillByName(named);
        }
        // The usual order. Constant indexes are faster than those read from fields: without this case, a message with
        // two arguments misses its target in docs/performance.md.
        if (firstPosition == 0 && secondPosition == 1 && values.length > 1) {
            return join(values[0], values[1]);
        }
        return firstPosition < values.length && secondPosition < values.length
                ? join(values[firstPosition], values[secondPosition])
                : null;
    }

    private @Nullable String fillByName(Map<?, ?> values) {
        try {
            if (names == null || (names.hasContexts && values.containsKey("context"))) {
                return null;
            }
            return join(values.get(names.first), end == null ? null : values.get(names.second));
        } catch (ClassCastException ex) {
            // A sorted map whose keys are not strings cannot be asked for a name.
            return null;
        }
    }

    private @Nullable String join(@Nullable Object firstValue, @Nullable Object secondValue) {
        String text = null;
        if (firstValue instanceof String one) {
            if (end == null) {
                text = start + one + middle;
            } else if (secondValue instanceof String two) {
                text = concat(start, one, middle, two, end);
            }
        }
        return text != null && text.length() <= Renderer.MAX_LENGTH ? text : null;
    }

    // The JIT compiles a chain of appends to faster code than "+". With "+", a message with two arguments misses its
    // target in docs/performance.md.
    @SuppressWarnings("UnnecessaryStringBuilder")
    private static String concat(String start, String firstValue, String middle, String secondValue, String end) {
        return new StringBuilder()
                .append(start)
                .append(firstValue)
                .append(middle)
                .append(secondValue)
                .append(end)
                .toString();
    }
}
