package dev.langpath.lookup;

import dev.langpath.message.Arguments;
import dev.langpath.message.Node;
import dev.langpath.message.Renderer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A message with one or two placeholders and nothing else, as most with arguments are. Filling it with strings is one
 * concatenation, in half the time that walking its tree takes.
 *
 * @param second the same as the first if there is only one placeholder, and then there is no end
 * @param contextual whether an argument named "context" chooses another message, as in i18next
 */
record PlainTemplate(
        String start,
        Hole first,
        String middle,
        Hole second,
        @Nullable String end,
        boolean contextual) {

    /** @param position the positional argument that fills it; beyond any if that is not known */
    record Hole(String name, int position) {

        Hole among(String[] positions) {
            int named = Arrays.asList(positions).indexOf(name);
            int index = named >= 0 ? named : Arguments.position(name);
            return index < 0 ? this : new Hole(name, index);
        }
    }

    /** A template that takes its arguments by name; null for any other message. */
    static @Nullable PlainTemplate of(Node message, boolean contextual) {
        List<Node> parts = message instanceof Node.Sequence sequence ? sequence.parts() : List.of(message);
        String[] texts = {"", "", ""};
        List<Hole> holes = new ArrayList<>();
        for (Node part : parts) {
            if (part instanceof Node.Text text) {
                texts[holes.size()] += text.value();
            } else if (part instanceof Node.Argument argument
                    && argument.formats().isEmpty()
                    && holes.size() < 2) {
                holes.add(new Hole(argument.name(), Integer.MAX_VALUE));
            } else {
                return null;
            }
        }
        return switch (holes.size()) {
            case 1 -> new PlainTemplate(texts[0], holes.get(0), texts[1], holes.get(0), null, contextual);
            case 2 -> new PlainTemplate(texts[0], holes.get(0), texts[1], holes.get(1), texts[2], contextual);
            default -> null;
        };
    }

    /** This template, taking its arguments by position too. */
    PlainTemplate with(String[] positions) {
        return new PlainTemplate(start, first.among(positions), middle, second.among(positions), end, contextual);
    }

    /** Null unless the values are strings and the text is within the limit. */
    @Nullable
    String fill(@Nullable Object[] values) {
        // Asking whether a string implements an interface is slow.
        if (values.length == 1 && !(values[0] instanceof String) && values[0] instanceof Map<?, ?> named) {
            return contextual && named.containsKey("context")
                    ? null
                    : join(named.get(first.name), end == null ? null : named.get(second.name));
        }
        return Math.max(first.position, second.position) < values.length
                ? join(values[first.position], values[second.position])
                : null;
    }

    private @Nullable String join(@Nullable Object firstValue, @Nullable Object secondValue) {
        String text = null;
        if (firstValue instanceof String one) {
            if (end == null) {
                text = start + one + middle;
            } else if (secondValue instanceof String two) {
                text = start + one + middle + two + end;
            }
        }
        return text != null && text.length() <= Renderer.MAX_LENGTH ? text : null;
    }
}
