package dev.langpath.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class JsonWriterTest {

    @Test
    void writesEachKindOfValueAsTextAndAsBytes() {
        Object value = Map.of("a\"b", Arrays.asList(1, 1.5, true, null, Set.of("Żółw\n"), Locale.GERMAN));
        String json = "{\"a\\\"b\":[1,1.5,true,null,[\"Żółw\\n\"],\"de\"]}";

        assertThat(JsonWriter.PLAIN.toText(value)).isEqualTo(json);
        assertThat(JsonWriter.PLAIN.toBytes(value)).asString(UTF_8).isEqualTo(json);
    }

    @Test
    void convertsValuesAtEveryDepth() {
        JsonWriter writer =
                new JsonWriter(value -> value instanceof Locale locale ? Map.of("tag", locale.toLanguageTag()) : value);

        assertThat(writer.toText(List.of(List.of(Locale.UK)))).isEqualTo("[[{\"tag\":\"en-GB\"}]]");
    }
}
