package dev.langpath.syntax;

import dev.langpath.message.Condition;
import dev.langpath.message.Formatting;
import dev.langpath.message.Node;
import java.text.ChoiceFormat;
import java.text.DateFormat;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a pattern of {@link MessageFormat}, which is what Spring takes a properties text for when a call has arguments.
 * The tree has the pattern's texts, arguments and choices. Of a format it keeps only the kind, as the JDK does the
 * formatting.
 */
public final class MessageFormatParser {

    /**
     * An apostrophe that starts a quotation, although it was surely meant as text.
     *
     * @param hiddenPlaceholder such as <code>{0}</code>, if the quotation holds one
     * @param readTwice whether it is in a choice's branch with a placeholder, where doubling it is not enough
     */
    public record StrayApostrophe(int offset, @Nullable String hiddenPlaceholder, boolean readTwice) {}

    /** What a pattern is, or why the JDK refuses it. */
    public sealed interface Result {}

    public record Parsed(Node message, List<StrayApostrophe> strayApostrophes) implements Result {}

    public record Refused(int offset, String cause) implements Result {}

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d{1,4})(?:}|\\s*,)");
    private static final Pattern QUOTATION = Pattern.compile("''|'([^']*+)'?");

    /** From version 21 on, the JDK refuses a higher number. */
    private static final int MAX_ARGUMENT = 9_999;

    private final String text;
    private final int depth;
    private final List<StrayApostrophe> strays = new ArrayList<>(0);
    private int at;

    private MessageFormatParser(String text, int depth) {
        this.text = text;
        this.depth = depth;
    }

    public static Result read(String pattern) {
        MessageFormatParser parser = new MessageFormatParser(pattern, 0);
        try {
            return new Parsed(parser.message(), parser.strays);
        } catch (SyntaxException ex) {
            return new Refused(ex.offset(), String.valueOf(ex.getMessage()));
        }
    }

    /**
     * For when it is not known whether calls pass arguments: a text is read as a pattern only if it has a placeholder.
     */
    static Node parse(String text) {
        return placeholdersIn(text).isEmpty() ? new Node.Text(text) : new MessageFormatParser(text, 0).message();
    }

    /** The numbers of what looks like a placeholder, whether or not a quotation hides it. */
    public static List<String> placeholdersIn(String text) {
        return text.indexOf('{') < 0
                ? List.of()
                : PLACEHOLDER
                        .matcher(text)
                        .results()
                        .map(placeholder -> placeholder.group(1))
                        .toList();
    }

    private Node message() {
        Parts parts = new Parts();
        while (at < text.length()) {
            if (text.startsWith("''", at)) {
                parts.add('\'');
                at += 2;
            } else if (text.charAt(at) == '\'') {
                parts.add(quotation());
            } else if (text.charAt(at) == '{') {
                parts.add(placeholder());
            } else {
                parts.add(text.charAt(at++));
            }
        }
        return parts.toNode();
    }

    private String quotation() {
        int start = at++;
        StringBuilder quoted = new StringBuilder();
        while (at < text.length() && (text.charAt(at) != '\'' || text.startsWith("''", at))) {
            quoted.append(text.charAt(at));
            at += text.charAt(at) == '\'' ? 2 : 1;
        }
        at++;
        List<String> hidden = placeholdersIn(quoted.toString());
        if (!hidden.isEmpty()) {
            strays.add(new StrayApostrophe(start, "{" + hidden.get(0) + "}", false));
        } else if (!protects(quoted.toString(), "{}")) {
            strays.add(new StrayApostrophe(start, null, false));
        }
        return quoted.toString();
    }

    /** Whether a quotation starts with one of these special characters, and so is intended. So is '${name}'. */
    private static boolean protects(String quoted, String signs) {
        String start = quoted.replaceFirst("^[$#%](?=\\{)", "");
        return !start.isEmpty() && signs.indexOf(start.charAt(0)) >= 0;
    }

    private Node placeholder() {
        int start = at;
        at = endOfPlaceholder(start) + 1;
        String written = text.substring(start, at);
        String[] segments = written.substring(1, written.length() - 1).split(",", 3);
        String name = argumentNumber(segments[0], start);
        Format format = segments.length == 1 ? null : formatOf(written, start);
        if (format instanceof ChoiceFormat choice) {
            noteStraysInChoice(written, start);
            return choice(name, choice, start);
        }
        return new Node.Argument(
                name,
                format == null ? List.of() : List.of(Formatting.of(kindOf(format), Map.of())),
                new Node.Text("{" + name + "}"));
    }

    private static String kindOf(Format format) {
        if (format instanceof NumberFormat) {
            return "number";
        }
        return format instanceof DateFormat ? "date" : "object";
    }

    private int endOfPlaceholder(int start) {
        int open = 0;
        boolean quoted = false;
        for (int i = start; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\'') {
                quoted = !quoted;
            } else if (c == '{' && !quoted) {
                open++;
            } else if (c == '}' && !quoted && --open == 0) {
                return i;
            }
        }
        throw new SyntaxException(
                start,
                quoted
                        ? "this '{' is never closed, as an apostrophe quotes the rest. Write an apostrophe as ''."
                        : "this '{' is never closed. Close it, or write '{' for a brace that is text.");
    }

    private static String argumentNumber(String written, int offset) {
        int number;
        try {
            number = Integer.parseInt(written);
        } catch (NumberFormatException ex) {
            number = -1;
        }
        if (number < 0 || number > MAX_ARGUMENT) {
            throw new SyntaxException(
                    offset,
                    "MessageFormat takes no argument '" + written
                            + "'. Write a number with no spaces, as in {0}, or '{' for a brace that is text.");
        }
        return Integer.toString(number);
    }

    private static @Nullable Format formatOf(String placeholder, int offset) {
        try {
            return new MessageFormat(placeholder, Locale.ROOT).getFormats()[0];
        } catch (IllegalArgumentException ex) {
            throw new SyntaxException(offset, "MessageFormat refuses this format: " + ex.getMessage() + ".");
        }
    }

    /** In a choice, the characters that separate the branches may be quoted too. */
    private void noteStraysInChoice(String written, int offset) {
        QUOTATION
                .matcher(written)
                .results()
                .filter(quotation -> quotation.group(1) != null && !protects(quotation.group(1), "{}|#<\u2264"))
                .forEach(quotation -> strays.add(new StrayApostrophe(offset + quotation.start(), null, false)));
    }

    private Node choice(String name, ChoiceFormat choice, int offset) {
        SyntaxException.checkDepth(depth, offset);
        double[] limits = choice.getLimits();
        Object[] branches = choice.getFormats();
        if (limits.length == 0) {
            throw new SyntaxException(offset, "a choice needs branches, such as 0#none|1#one|1<many.");
        }
        Deque<Node.Select.Case> cases = new ArrayDeque<>();
        for (int i = 0; i < limits.length; i++) {
            Condition reached = new Condition(name, Condition.Test.AT_LEAST, Double.toString(limits[i]));
            cases.addFirst(new Node.Select.Case(List.of(reached), branch((String) branches[i], offset)));
        }
        return new Node.Select(List.copyOf(cases), cases.getLast().body());
    }

    /** MessageFormat reads a branch as a pattern again, but only if it has a brace. */
    private Node branch(String branch, int offset) {
        if (branch.indexOf('{') < 0) {
            return new Node.Text(branch);
        }
        MessageFormatParser inner = new MessageFormatParser(branch, depth + 1);
        try {
            Node message = inner.message();
            for (StrayApostrophe stray : inner.strays) {
                int inText = offsetInText(branch, stray.offset(), offset);
                strays.add(new StrayApostrophe(inText, stray.hiddenPlaceholder(), true));
            }
            return message;
        } catch (SyntaxException ex) {
            throw new SyntaxException(offset, String.valueOf(ex.getMessage()));
        }
    }

    /** Where an offset in a branch is in the text, which has the branch's apostrophes doubled; else the choice's. */
    private int offsetInText(String branch, int offset, int offsetOfChoice) {
        int start = text.indexOf(branch.replace("'", "''"), offsetOfChoice);
        return start < 0
                ? offsetOfChoice
                : start + branch.substring(0, offset).replace("'", "''").length();
    }
}
