package dev.langpath.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.langpath.message.Node;
import dev.langpath.syntax.MessageFormatParser.Parsed;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageFormatParserTest {

    @Provide
    Arbitrary<String> patterns() {
        return Arbitraries.of("a", " ", "'", "''", "}", "{0}", "{1}", "{x}", "{ 0}", "{0,number}", "{0,nonsense}")
                .list()
                .ofMaxSize(8)
                .map(pieces -> String.join("", pieces))
                .flatMap(text -> Arbitraries.of(text, text + "{", "{1,choice,0#none|1#" + text + "}"));
    }

    @Property(seed = "1", tries = 5000)
    void readsAPatternAsTheJdkDoes(@ForAll("patterns") String pattern) {
        if (MessageFormatParser.read(pattern) instanceof Parsed parsed) {
            assertThat(textOf(parsed.message())).isEqualTo(formatted(pattern));
        } else if (pattern.chars().filter(c -> c == '{').count() < 3) {
            // Where two braces are left open, the JDK does not throw, but silently drops the rest of the text.
            assertThatIllegalArgumentException().isThrownBy(() -> formatted(pattern));
        }
    }

    private static String formatted(String pattern) {
        return new MessageFormat(pattern, Locale.ROOT).format(new Object[] {0, 1});
    }

    /** The text if each argument's value is its number. */
    private static String textOf(Node node) {
        if (node instanceof Node.Sequence sequence) {
            return sequence.parts().stream().map(part -> textOf(part)).collect(Collectors.joining());
        }
        if (node instanceof Node.Select choice) {
            return textOf(choice.cases().get(0).body());
        }
        return node instanceof Node.Argument argument ? argument.name() : ((Node.Text) node).value();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "{0} est dans l'outil; [14 null]",
                "Pas d'image {0}; [5 {0}]",
                "File '{0}' is gone; [5 {0}]",
                "{0,choice,0#l'un ou l'autre|1#x}; [13 null]",
                "{0,choice,0#x|1#l''outil {0}}; [17 {0}]",
                "{0} est dans l''outil; []",
                "Type '{'name'}', '{name}' or '${x}' for {0}; []",
                "{0,date,d 'de' MMMM}; []"
            })
    void findsTheApostrophesThatWereMeantAsText(String pattern, String expected) {
        Parsed parsed = (Parsed) MessageFormatParser.read(pattern);

        assertThat(parsed.strayApostrophes().stream()
                        .map(stray -> stray.offset() + " " + stray.hiddenPlaceholder())
                        .toList())
                .hasToString(expected);
    }
}
