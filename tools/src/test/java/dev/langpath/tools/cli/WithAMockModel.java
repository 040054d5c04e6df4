package dev.langpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.tools.translate.MockModel;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import tools.jackson.databind.JsonNode;

/** A project in English and Polish, and a model on loopback that {@code translate} asks. */
abstract class WithAMockModel extends OnAProject {

    @AutoClose
    final MockModel model = new MockModel();

    @BeforeEach
    void supportPolish() throws IOException {
        locales("en, pl");
    }

    Result translate(String... options) {
        return run(
                "translate",
                Stream.concat(Stream.of("--url", model.url(), "--model", "m"), Stream.of(options))
                        .toArray(String[]::new));
    }

    JsonNode request(int index) {
        return model.calls.get(index).request();
    }

    void assertAllIsDraftedAndValid(Result result) {
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        assertThat(run("check", "--severity", "unused=off").findings()).isEmpty();
        assertThat(run("stats").out()).containsPattern("pl .* (\\d+) of \\1 +\\1 machine-drafted");
        assertThat(translate().out()).isEqualTo("Nothing to translate.\n");
    }
}
