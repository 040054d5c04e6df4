package dev.langpath.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Fixtures;
import dev.langpath.LogCapture;
import dev.langpath.Translator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The usual mistakes each end in a line that says what to do. */
class AdviceTest {

    @TempDir
    Path folder;

    @Test
    void reportsABrokenMessageOnceAndLosesOnlyIt() {
        Fixtures.write(
                folder,
                "en/cart.json",
                "{`items`: `{count} items`}",
                "pl/cart.json",
                "{\n  `items`: `Masz {count, plural`,\n  `empty`: `Pusto`}");
        Translator polish = Fixtures.translator(Fixtures.in(folder, "en", "pl").build(), "pl");

        try (LogCapture log = new LogCapture()) {
            assertThat(List.of(polish.text("cart.items", 2), polish.text("items", 3), polish.text("empty")))
                    .containsExactly("2 items", "3 items", "Pusto");
            assertThat(log.lines("WARNING", folder))
                    .containsExactly(
                            "pl/cart.json:2:18: items: '{count, plural' is never closed. Showing the English text instead.");
        }
    }

    @Test
    void logsAMissingKeyOnceWithAdviceAndOnOneLine() {
        Fixtures.write(folder, "en/common.json", "{`title`: `Home`}", "en/cart.json", "{}");

        try (LogCapture log = new LogCapture()) {
            Translator translator = Fixtures.in(folder, "en", "de").build().current();
            Stream.of("common.titel", "common.titel", "crat.items", "forged\nline")
                    .forEach(key -> assertThat(translator.text(key)).isEqualTo(key));

            assertThat(log.lines("WARNING", folder))
                    .containsExactly(
                            "The supported locale 'de' has no catalog in [file:" + folder
                                    + "], so its messages fall back. Add de/cart.json there.",
                            "No message has the key 'common.titel'. Did you mean 'common.title'?",
                            "No message has the key 'crat.items'. Did you mean 'cart.items'?",
                            "No message has the key 'forged\\nline'. Add it to the catalog for en.");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"en_common.json", "common/en.json"})
    void namesAFileThatFitsNoLayoutAtStartUpAndForAMissingKey(String file) {
        Fixtures.write(folder, file, "{`title`: `Home`}");

        try (LogCapture log = new LogCapture()) {
            assertThat(Fixtures.in(folder, "en").build().current().text("title"))
                    .isEqualTo("title");
            assertThat(log.lines("WARNING", folder))
                    .hasSize(2)
                    .allMatch(line -> line.contains("Name one en/common.json or en.json")
                            && line.endsWith("Not read: " + file + "."));
        }
    }

    @Test
    void blamesTheBrokenFileForItsMissingKeys() {
        Fixtures.write(folder, "en.json", "{`a`: `1` `b`: `2`}");

        try (LogCapture log = new LogCapture()) {
            assertThat(Fixtures.in(folder, "en").build().current().text("a")).isEqualTo("a");
            assertThat(log.lines("WARNING", folder))
                    .last()
                    .asString()
                    .startsWith("No message has the key 'a'. First mend en.json:1:11: ");
        }
    }

    @Test
    void logsAPlaceholderThatACallWithArgumentsLeavesUnfilled() {
        Fixtures.write(folder, "en.json", "{`hi`: `Hi {name}`}");
        Translator translator = Fixtures.in(folder, "en").build().current();

        try (LogCapture log = new LogCapture()) {
            assertThat(translator.text("hi")).isEqualTo("Hi {name}");
            assertThat(log.lines("WARNING", folder)).isEmpty();
            assertThat(Stream.of(1, 2).map(n -> translator.text("hi", Map.of("nmae", n))))
                    .containsOnly("Hi {name}");
            assertThat(log.lines("WARNING", folder))
                    .containsExactly(
                            "en.json:1:9: hi: the call has no argument 'name', so the placeholder shows. Correct the name here or in the call.");
        }
    }
}
