package dev.langpath.tools.translate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.catalog.JsonWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerTest {

    private static final ApiKey NO_KEY = new ApiKey(null);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"2": "b", "1": "a"}|{1=a, 2=b}
            Here is {the} JSON: ```json {"1": "a",} ``` Enjoy!|{1=a}
            {"translations": {"1": "a"}}|{1=a}
            <think>Maybe {"1": "x"}?</think> {"1": "a"}|{1=a}
            <think>Maybe {"1": "x"}|{}
            {"1": "a", "2": "cut o|{1=a}
            {"1": "a", "2": "He said "hi"", "3": "c"}|{1=a}
            {"1": "a", "1": "b", "2": "c", "2": "c"}|{2=c}
            {"1": null, "2": {"text": "b"}, "3": 3, "4": "d"}|{4=d}
            {"messages": [{"id": "1", "text": "The request, sent back"}]}|{}
            ["a", "b"]|{}
            I cannot help with that.|{}
            """)
    void takesOnlyWholeTextsWithAnId(String content, String texts) {
        assertThat(new TreeMap<>(Answer.read(content, NO_KEY).texts())).hasToString(texts);
    }

    @Property(seed = "18", tries = 200)
    void anAnswerThatIsCutAnywhereGivesNoWrongText(
            @ForAll @Size(min = 1, max = 4)
                    List<@Chars({'a', '"', '\\', '{', '}', ':', ',', '1', '\n', 'ż'}) @StringLength(max = 8) String>
                            texts) {
        Map<String, String> sent = new LinkedHashMap<>();
        texts.forEach(text -> sent.put(Integer.toString(sent.size() + 1), text));
        String json = JsonWriter.PLAIN.toText(sent);

        for (int end = 0; end < json.length(); end++) {
            assertThat(sent.entrySet())
                    .containsAll(
                            Answer.read(json.substring(0, end), NO_KEY).texts().entrySet());
        }
        assertThat(Answer.read(json, NO_KEY).texts()).isEqualTo(sent);
    }
}
