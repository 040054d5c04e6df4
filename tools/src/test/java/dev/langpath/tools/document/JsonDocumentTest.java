package dev.langpath.tools.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.langpath.tools.ToolException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonDocumentTest {

    private static String edit(String json, Consumer<JsonDocument> edit) {
        JsonDocument document =
                new JsonDocument("en.json", json.replace('\'', '"').replace("~", "\n"));
        edit.accept(document);
        return document.text().replace('"', '\'').replace("\n", "~");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {~    'a' : 'old' // why~}         | a     | {~    'a' : 'x' // why~}
            {~  'a': '1',~  'c': '3'~}         | b     | {~  'a': '1',~  'b': 'x',~  'c': '3'~}
            {~  'b': '1',~  'C': '3'~}         | a     | {~  'a': 'x',~  'b': '1',~  'C': '3'~}
            {~  'z': '1',~  'a': '3' // n~}    | b     | {~  'z': '1',~  'a': '3', // n~  'b': 'x'~}
            {~  'z': '1',~  'a': '3',~}        | b     | {~  'z': '1',~  'a': '3',~  'b': 'x',~}
            {'$schema': 's', '!': '1'}         | !!    | {'$schema': 's', '!': '1', '!!': 'x'}
            {'b':'1','c':'2'}                  | a     | {'a':'x','b':'1','c':'2'}
            {}~                                | a.b   | {~  'a': {~    'b': 'x'~  }~}~
            ``                                 | a     | {~  'a': 'x'~}~
            {'a.b': '1'}                       | a.c   | {'a.b': '1', 'a.c': 'x'}
            {'a': '1'}                         | a.c   | {'a': '1', 'a.c': 'x'}
            {'a': {'b': {'c': '1'}}}           | a.b   | {'a': {'b': {'c': '1'}}, 'a.b': 'x'}
            {'A': '1'}                         | Hi. U | {'A': '1', 'Hi. U': 'x'}
            {'a': ['1']}                       | a.1   | {'a': ['1', 'x']}
            {'a': null}                        | a     | {'a': 'x'}
            {'a': {'defaultMessage': '1'}}     | a     | {'a': {'defaultMessage': 'x'}}
            """)
    void setsATextWhereTheFileWouldHaveIt(String before, String key, String after) {
        assertThat(edit(before, document -> document.set(key, "x"))).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {~  'a': '1', // of a~  'b': '2'~}    | a   | {~  'b': '2'~}
            {~  // Cart~  'a': '1',~  'b': '2'~}  | a   | {~  // Cart~  'b': '2'~}
            {~  'a': '1', // of a~  'b': '2'~}    | b   | {~  'a': '1' // of a~}
            {'a': {'b': '1'}, 'c': '2'}           | a.b | {'c': '2'}
            {'a': {'b': '1'}, 'a.b': '2'}         | a.b | {}
            {'a': ['1', '2']}                     | a.0 | {'a': [null, '2']}
            """)
    void removesAMessageAndNothingElse(String before, String key, String after) {
        assertThat(edit(before, document -> document.remove(key))).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'z': '1', 'a': '2', 'm': '3'}            | a   | b   | {'z': '1', 'b': '2', 'm': '3'}
            {~ 'a': '1', // of a~ 'b': '2'~}          | a   | c   | {~ 'b': '2',~ 'c': '1' // of a~}
            {'g': {'a': '1'}, 'h': {'b': '2'}}        | g.a | h.a | {'h': {'a': '1', 'b': '2'}}
            {'a': [{'match': {'n=1': 'x'}}]}          | a   | b   | {'b': [{'match': {'n=1': 'x'}}]}
            """)
    void movesAMessageAsItIsWritten(String before, String key, String newKey, String after) {
        assertThat(edit(before, document -> document.move(key, document, newKey)))
                .isEqualTo(after);
    }

    @Test
    void keepsTabsWindowsLineEndsAndEscapes() {
        assertThat(edit("{\r~\t'a': '\\u00e9'\r~}", document -> document.set("b.c", "ü")))
                .isEqualTo("{\r~\t'a': '\\u00e9',\r~\t'b': {\r~\t\t'c': '\\u00fc'\r~\t}\r~}");
    }

    @Test
    void refusesToReplaceAGroupWithAText() {
        assertThatExceptionOfType(ToolException.class)
                .isThrownBy(() -> edit("{'a': {'b': '1'}}", document -> document.set("a", "x")))
                .withMessage("en.json: 'a' is a group of messages. Choose a key inside it, such as 'a.title'.");
    }
}
