package dev.langpath.lookup;

import dev.langpath.message.Arguments;
import dev.langpath.message.Node;
import dev.langpath.message.Renderer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A message with one or two placeholders and nothing else, as most with arguments are. Filling it with strings by
 * position is one concatenation, in half the time that walking its tree takes.
 *
 * @param second the position of the second argument, or -1 if there is only one
 */
record PlainTemplate(String start, int first, String middle, int second, String end) {

    /** Null for any other message. */
    static @Nullable PlainTemplate of(Node message, String[] positions) {
        List<Node> parts = message instanceof Node.Sequence sequence ? sequence.parts() : List.of(message);
        String[] texts = {"", "", ""};
        int[] indexes = {-1, -1};
        int count = 0;
        for (Node part : parts) {
            if (part instanceof Node.Text text) {
                texts[count] += text.value();
            } else if (part instanceof Node.Argument argument
                    && argument.formats().isEmpty()
                    && count < 2) {
                int named = Arrays.asList(positions).indexOf(argument.name());
                indexes[count] = named >= 0 ? named : Arguments.position(argument.name());
                if (indexes[count++] < 0) {
                    return null;
                }
            } else {
                return null;
            }
        }
        return count == 0 ? null : new PlainTemplate(texts[0], indexes[0], texts[1], indexes[1], texts[2]);
    }

    /** Null unless the values are strings and the text is within the limit. */
    @Nullable
    String fill(@Nullable Object[] values) {
        String text = null;
        if (Math.max(first, second) < values.length && values[first] instanceof String one) {
            if (second < 0) {
                text = start + one + middle;
            } else if (values[second] instanceof String two) {
                text = start + one + middle + two + end;
            }
        }
        return text != null && text.length() <= Renderer.MAX_LENGTH ? text : null;
    }
}
