package dev.langpath.tools.check;

import dev.langpath.catalog.Entry;
import dev.langpath.catalog.Problem;
import dev.langpath.message.Node;
import dev.langpath.message.Placeholders;
import dev.langpath.syntax.MessageFormatParser;
import dev.langpath.syntax.MessageFormatParser.Parsed;
import dev.langpath.syntax.MessageFormatParser.Refused;
import dev.langpath.syntax.MessageFormatParser.StrayApostrophe;
import dev.langpath.tools.project.BundleCalls;
import dev.langpath.tools.project.LocaleFile;
import dev.langpath.tools.project.Original;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules {@code syntax}, {@code apostrophe} and {@code placeholder} for a text of a properties bundle. */
final class PropertyCheck {

    private static final Pattern QUOTED_TWICE = Pattern.compile("(?<!=)[\"\\p{Pi}\\p{Pf}\\u201E]'\\{\\d+}'");

    private final Survey survey;
    private final BundleCalls calls;
    private final LocaleFile file;

    PropertyCheck(Survey survey, LocaleFile file) {
        this.survey = survey;
        this.calls = survey.bundleCalls();
        this.file = file;
    }

    /** @param original null if the source locale lacks the key */
    List<Finding> findingsFor(Entry entry, @Nullable Original original) {
        String sourceText = original != null ? original.entry().text() : entry.text();
        boolean formatted = calls.isFormatted(entry.key(), sourceText)
                || (original != null && !original.file().isProperties() && hasArguments(original));
        List<Finding> findings = new ArrayList<>(0);
        Node message;
        MessageFormatParser.Result read = formatted ? MessageFormatParser.read(entry.text()) : null;
        if (read instanceof Refused refused) {
            return List.of(finding(entry, refused.offset(), Rule.SYNTAX, refused.cause()));
        } else if (read instanceof Parsed parsed) {
            message = parsed.message();
            parsed.strayApostrophes().stream()
                    .filter(stray -> !showsPlaceholderOnPurpose(entry.text(), stray, sourceText))
                    // One finding is enough. An apostrophe that hides a placeholder is the worse kind.
                    .min(Comparator.comparing(stray -> stray.hiddenPlaceholder() == null))
                    .ifPresent(stray -> findings.add(finding(entry, stray.offset(), Rule.APOSTROPHE, explain(stray))));
        } else {
            message = asItStands(entry.text());
        }
        Shape expected = original == null || original.file().equals(file) ? null : shapeOf(original, formatted);
        String difference =
                expected == null ? null : expected.differenceOf(message, namesIn(message), survey.sourceTag);
        if (difference != null) {
            findings.add(Finding.in(file, entry.line(), Rule.PLACEHOLDER, entry.key(), difference));
        }
        return findings;
    }

    /** In {@code the pattern "'{0}'"} the apostrophes cannot be meant as quotation marks, as there are some already. */
    private static boolean showsPlaceholderOnPurpose(String text, StrayApostrophe stray, String original) {
        return text.startsWith("'" + stray.hiddenPlaceholder() + "'", stray.offset())
                && (QUOTED_TWICE.matcher(text).find()
                        || QUOTED_TWICE.matcher(original).find());
    }

    private boolean hasArguments(Original original) {
        return !survey.originals.argumentsOf(original).isEmpty();
    }

    private static String explain(StrayApostrophe stray) {
        return (stray.hiddenPlaceholder() == null
                        ? "MessageFormat drops this apostrophe."
                        : "MessageFormat drops this apostrophe, and shows the " + stray.hiddenPlaceholder()
                                + " after it unfilled.")
                + (stray.readTwice() ? " In a choice's branch that has a placeholder, write four." : " Double it.");
    }

    private @Nullable Shape shapeOf(Original original, boolean formatted) {
        if (!original.file().isProperties()) {
            Shape named = survey.shapeOf(original);
            return named == null ? null : named.byPosition();
        }
        String text = original.entry().text();
        Node message = formatted ? asPattern(text) : asItStands(text);
        if (message == null) {
            return null;
        }
        // A translation may also use a placeholder that an apostrophe hides in the source text, and any argument that
        // the calls pass.
        Set<String> allowed = new LinkedHashSet<>(namesIn(message));
        allowed.addAll(MessageFormatParser.placeholdersIn(text));
        IntStream.range(0, calls.argumentsOfEveryCall(original.key())).forEach(i -> allowed.add(Integer.toString(i)));
        return Shape.ofOriginal(message, allowed);
    }

    private static @Nullable Node asPattern(String text) {
        return MessageFormatParser.read(text) instanceof Parsed parsed ? parsed.message() : null;
    }

    /** A text that is shown as it stands, with the placeholders that a script may fill in later. */
    private static Node asItStands(String text) {
        Stream<Node> placeholders = MessageFormatParser.placeholdersIn(text).stream()
                .map(name -> new Node.Argument(name, List.of(), Node.EMPTY));
        return new Node.Sequence(
                Stream.concat(Stream.of(new Node.Text(text)), placeholders).toList());
    }

    private static Set<String> namesIn(Node message) {
        return Placeholders.of(message, reference -> Map.of()).keySet();
    }

    private Finding finding(Entry entry, int offset, Rule rule, String cause) {
        int column = entry.column() == 0 ? 0 : entry.column() + offset;
        Problem problem = new Problem(Problem.Kind.MESSAGE, file.name(), entry.line(), column, entry.key(), cause);
        return Finding.of(problem, rule, file.locale(), entry.key());
    }
}
