package dev.langpath.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Fixtures;
import dev.langpath.Translations;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesAsSavedTest {

    private static final String JSON = "{\n  \"hi\": \"Zażółć 🍐 {name}\"\n}\n";
    private static final String PO = "msgid \"hi\"\nmsgstr \"Zażółć 🍐 {name}\"\n";

    @TempDir
    Path folder;

    private Translations translations() {
        return Fixtures.in(folder, "pl").build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryUnicodeFormAndLineEnd(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                Fixtures.write(
                        folder, "pl/a.json", (mark + JSON.replace("\n", lineEnd)).getBytes(Charset.forName(charset)));
                Fixtures.write(
                        folder, "pl/b.po", (mark + PO.replace("\n", lineEnd)).getBytes(Charset.forName(charset)));

                assertThat(Stream.of("a.hi", "b.hi")
                                .map(key -> translations().current().text(key, "Ann")))
                        .containsOnly("Zażółć 🍐 Ann");
            }
        }
    }

    @Test
    void readsCommentsTrailingCommasAndValuesThatAreNoStrings() {
        Fixtures.write(
                folder,
                "PL/COMMON.JSON",
                "// note\n{ /* more */ `n`: 1.50, `b`: true, `list`: [`x`,],}",
                "PL/EMPTY.JSON",
                "");
        Translations translations = translations();

        assertThat(Stream.of("common.n", "b", "list.0", "empty.x").map(translations.current()::text))
                .containsExactly("1.50", "true", "x", "empty.x");
        assertThat(Fixtures.problems(translations, folder)).isEmpty();
    }

    @Test
    void ignoresLitter() {
        for (String litter : List.of(
                "pl/._a.json",
                "pl/.DS_Store",
                "pl/a.json~",
                "pl/.#a.json",
                "pl/a copy.json",
                "pl/a.json.bak",
                "pl/.a.json.swp",
                "__MACOSX/pl/a.json",
                "README.md",
                "package.json",
                "messages.pot",
                "pl/LC_MESSAGES/a.mo")) {
            Fixtures.write(folder, litter, "\0\5 litter");
        }
        Fixtures.write(folder, "pl/a.json", JSON);

        assertThat(Fixtures.in(folder, "pl").preload("*").build().current().text("hi", "Ann"))
                .isEqualTo("Zażółć 🍐 Ann");
    }

    @Test
    void readsThePoFilesDeclaredCharsetUnlessItWasSavedAsUtf8() {
        String po =
                "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=ISO-8859-2\\n\"\n\nmsgid \"hi\"\nmsgstr \"Zażółć\"";
        for (String charset : List.of("ISO-8859-2", "UTF-8")) {
            Fixtures.write(folder, "pl.po", po.getBytes(Charset.forName(charset)));

            assertThat(translations().current().text("hi")).isEqualTo("Zażółć");
        }
    }

    @Test
    void neverGuessesACodePage() {
        Fixtures.write(folder, "pl.json", "{\n\"hi\": \"café\"}".getBytes(StandardCharsets.ISO_8859_1));
        Translations translations = translations();

        assertThat(translations.current().text("hi")).isEqualTo("hi");
        assertThat(Fixtures.problems(translations, folder))
                .containsExactly("pl.json:2:11: the byte 0xE9 is not valid UTF-8. Save the file as UTF-8.");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            pl.json => {|`a`: `1`,|`a`: `2`} => pl.json:3:7: a: the key stands on line 2 and again on line 3. The later one is used; remove one.
            pl.json => {`a`: {`b`: `1`},|`a.b`: `2`} => pl.json:2:9: a.b: the key stands on line 1 and again on line 2.
            pl.json => {|<<<<<<< HEAD|`a`: `1`|=======|`a`: `2`|>>>>>>> topic|} => pl.json:2:1: this is a merge-conflict marker. Resolve the conflict.
            pl.json => {|`a`: `unfini => pl.json:2:13: the file is cut off, or a closing quote or brace is missing.
            pl.json => {|`a`: `1`|`b`: `2`} => pl.json:3:1: this is not valid JSON. Unexpected character ('"'): was expecting comma
            pl.json => {`a`: `1`,,|`b`: `2`} => pl.json:1:11: this is not valid JSON.
            pl.json => [`a`] => pl.json:1:1: a catalog is a JSON object
            pl.po => msgid `a`|<<<<<<< HEAD|msgstr `1` => pl.po:2:1: this is a merge-conflict marker.
            pl.po => msgid `a`|msgstr `unfini => pl.po:2: the file is cut off inside a string.
            pl.po => msgid `a`|msgid `b`|msgstr `` => pl.po:2: the entry before this line has no msgstr.
            """)
    void namesTheFileTheLineAndTheCause(String file, String lines, String problem) {
        Fixtures.write(folder, file, lines.replace('|', '\n'));
        Translations translations = translations();

        assertThat(translations.current().has("nothing")).isFalse();
        assertThat(Fixtures.problems(translations, folder))
                .singleElement()
                .asString()
                .startsWith(problem);
    }
}
