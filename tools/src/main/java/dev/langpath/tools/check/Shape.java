package dev.langpath.tools.check;

import dev.langpath.message.Node;
import dev.langpath.tools.project.Nodes;
import dev.langpath.tools.project.Originals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a translation has to have in common with its original.
 *
 * @param arguments all that it takes, through references too
 * @param shown those that it prints itself, rather than only chooses by
 */
record Shape(Set<String> arguments, Set<String> shown, Set<String> tags) {

    private static final Shape PLAIN = new Shape(Set.of(), Set.of(), Set.of());

    static boolean isPlain(Node message) {
        return message instanceof Node.Text text && text.value().indexOf('<') < 0;
    }

    static Shape of(Node message, String namespace, Originals originals) {
        if (isPlain(message)) {
            return PLAIN;
        }
        Set<String> shown = new TreeSet<>();
        Nodes.walk(message, node -> {
            if (node instanceof Node.Argument argument && !argument.equals(Node.Argument.CALLERS_DEFAULT)) {
                shown.add(rootOf(argument.name()));
            } else if (node instanceof Node.Count count) {
                shown.add(rootOf(count.argument()));
            }
        });
        return new Shape(originals.argumentsOf(namespace, message).keySet(), shown, Nodes.tagsOf(message));
    }

    private static String rootOf(String path) {
        int dot = path.indexOf('.');
        return dot > 0 ? path.substring(0, dot) : path;
    }

    /**
     * How a translation differs, or null. It may leave out an argument that the original only chooses by, as a language
     * without gender or plural does; and where a line breaks is its own affair.
     */
    @Nullable
    String differenceOf(Shape translation, String language) {
        if (equals(translation)) {
            return null;
        }
        List<String> lost = new ArrayList<>(less(shown, translation.arguments, "{%s}"));
        lost.addAll(less(tags, translation.tags, "<%s>"));
        List<String> added = new ArrayList<>(less(translation.arguments, arguments, "{%s}"));
        added.addAll(less(translation.tags, tags, "<%s>"));
        lost.remove("<br>");
        added.remove("<br>");
        if (added.isEmpty()) {
            return lost.isEmpty()
                    ? null
                    : "lacks " + String.join(", ", lost) + ", which the " + language + " text has.";
        }
        return "has " + String.join(", ", added)
                + (lost.isEmpty()
                        ? ", which the " + language + " text does not."
                        : " where the " + language + " text has " + String.join(", ", lost) + ".");
    }

    private static List<String> less(Set<String> these, Set<String> those, String format) {
        return these.stream()
                .filter(name -> !those.contains(name))
                .map(format::formatted)
                .toList();
    }
}
