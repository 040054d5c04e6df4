package dev.langpath.tools.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langpath.catalog.Entry;
import dev.langpath.tools.ToolException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlDocumentTest {

    private static YamlDocument document(String text) {
        return new YamlDocument("es.yml", text, Locale.forLanguageTag("es"));
    }

    /** A slash stands for a line end. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "a: 😀 # c/b: 'x' # d/;b;it's;a: 😀 # c/b: 'it''s' # d/",
                "a: x/;b;no;a: x/b: \"no\"/",
                "a: x;b;{n} items;a: x/b: \"{n} items\"/",
                "a: |/  one/  two//b: x/;a;new;a: new//b: x/",
                "es:/    a:/        b: \"x\"/;c.d;y;es:/    a:/        b: \"x\"/    c:/        d: y/",
                "a.b: x/;a.c;y;a.b: x/a.c: y/",
                "# top/---/b: x/;a;y;# top/---/a: y/b: x/",
                "a:/- x/- y # c/b: z/;a.1;n;a:/- x/- \"n\" # c/b: z/",
                "a: {b: x, c: y}/;a.b;n;a: {b: \"n\", c: y}/",
                "a: {b: x} # c/;a.no;n;a: {b: x, \"no\": \"n\"} # c/",
                "a: [{b: x}, {b: y}]/;a.0.c;n;a: [{b: x, c: \"n\"}, {b: y}]/",
                "{/  a: x/}/;a;n;{/  a: \"n\"/}/",
                "{a: x}/;b;n;{a: x, b: \"n\"}/",
                "a: # later/;a;n;a: n # later/",
                "es: {}/;a;n;es:/  a: n/",
                "{}/;a;n;a: n/",
                "a: &t x/b: *t/;b;n;a: &t x/b: n/"
            })
    void aNewTextIsWrittenAsTheFileWritesTheOthers(String before, String key, String text, String after) {
        YamlDocument document = document(before.replace('/', '\n'));
        document.set(key, text);

        assertThat(document.text()).isEqualTo(after.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a: {b: x, c: y}           ; a.b   ; a: {c: y}
            a: { b: x, c: y }         ; a.c   ; a: { b: x }
            a: {b: x,/  c: y,/  d: z} ; a.c   ; a: {b: x,/  d: z}
            a: [{b: x, c: y}]         ; a.0.b ; a: [{c: y}]
            {a: x, b: y}              ; a     ; {b: y}
            a: [{b: x}, y]            ; a.0.b ; a: [{}, y]
            a: [b: x, y]              ; a.0.b ; a: [b: {}, y]
            """)
    void removingFromBracesTakesTheWholeEntry(String before, String key, String after) {
        YamlDocument document = document(before.replace('/', '\n'));
        document.remove(key);

        assertThat(document.text()).isEqualTo(after.replace('/', '\n'));
    }

    @Test
    void aKeyThatIsRenamedStaysInItsBraces() {
        YamlDocument document = document("a: {b: x, c: y}\n");
        document.move("a.b", document, "a.d");

        assertThat(document.text()).isEqualTo("a: {c: y, d: \"x\"}\n");
    }

    @Test
    void removingTakesEmptyGroupsAndKeepsComments() {
        YamlDocument document = document("a:\r\n  # one\r\n  b: x\r\nc: y # two\r\n");
        document.remove("a.b");
        document.move("c", document, "d");

        assertThat(document.text()).isEqualTo("  # one\r\nd: y # two\r\n");
    }

    @Test
    void refusesAnEditThatAnAliasWouldCarryToAnotherMessage() {
        YamlDocument document = document("a: &shared\n  b: x\nc: *shared\n");
        document.set("a.b", "y");

        assertThatThrownBy(document::text)
                .hasMessage(
                        "es.yml: 'c.b' would not come out as meant, as may happen with aliases. Edit it in the file.");
    }

    record Edit(int kind, String key, String other, String text) {}

    @Provide
    Arbitrary<String> files() {
        return Arbitraries.of(
                        "",
                        "# nothing",
                        "a: x",
                        "es:\n",
                        "es:\n  a:\n    b: 'x' # c\n\n    c: >\n      long\n      text\n\n  b: y\n# end\n",
                        "---\nb:\n  - x\n  - a: y\n    b: z\na: [1, 2]\nc: {a: \"x\",\n  b: y}\n",
                        "a: {b: {c: x}, c: 'y'}\nb: [{a: x}, {a: y, b: z}]\nc: {a: y, b: x,}\n",
                        "a.b: two\n  lines\na.c:\n  \"😀\"\nb:\n")
                .flatMap(text -> Arbitraries.of(text, text.replace("\n", "\r\n")));
    }

    @Provide
    Arbitrary<List<Edit>> edits() {
        Arbitrary<String> keys =
                Arbitraries.of("a", "b", "a.b", "a.c", "a.0", "b.0", "b.1.a", "c.a", "a.b.c", "no", "x: y");
        Arbitrary<String> texts = Arbitraries.of("a", " ", ": ", " #", "'", "\"", "\\", "\n", "\t", "{", "-", "😀", "$")
                .list()
                .ofMaxSize(4)
                .map(pieces -> String.join("", pieces));
        return Combinators.combine(Arbitraries.integers().between(0, 2), keys, keys, texts)
                .as(Edit::new)
                .list()
                .ofMaxSize(6);
    }

    @Property(seed = "1", tries = 3000)
    void theFileHasTheEditsAndNoOtherChange(@ForAll("files") String text, @ForAll("edits") List<Edit> edits) {
        YamlDocument document = document(text);
        assertThat(document.text()).isEqualTo(text);
        Map<String, String> expected = textsIn(text);

        for (Edit edit : edits) {
            try {
                if (edit.kind() == 0) {
                    document.set(edit.key(), edit.text());
                    expected.put(edit.key(), edit.text());
                } else if (edit.kind() == 1) {
                    document.remove(edit.key());
                    expected.remove(edit.key());
                } else if (expected.containsKey(edit.key()) && !expected.containsKey(edit.other())) {
                    document.move(edit.key(), document, edit.other());
                    expected.put(edit.other(), expected.remove(edit.key()));
                }
            } catch (ToolException ex) {
                assertThat(ex).hasMessageContaining("is a group of messages");
                return;
            }
        }

        assertThat(textsIn(document.text())).isEqualTo(expected);
    }

    private static Map<String, String> textsIn(String text) {
        return Snippets.entriesOf("es.yml", text, Locale.forLanguageTag("es")).stream()
                .collect(Collectors.toMap(Entry::key, Entry::text));
    }
}
