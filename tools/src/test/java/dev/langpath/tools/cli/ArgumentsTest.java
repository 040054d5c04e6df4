package dev.langpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ArgumentsTest extends OnAProject {

    @Test
    void recoversWhatAnAsciiLocaleLost() {
        byte[] typed = String.join("\0", "java", "-jar", "langpath.jar", "set", "año", "", "")
                .getBytes(StandardCharsets.UTF_8);

        assertThat(Arguments.mend(new String[] {"set", "a\uFFFD\uFFFDo", ""}, typed))
                .containsExactly("set", "año", "");
    }

    @Test
    void aGarbledKeyIsNeverWritten() throws IOException {
        locales("en");
        json("en.json", "{`a`: `A`}");

        assertThat(run("rename", "a", "a\uFFFDo").err()).contains("garbled").hasLineCount(1);
        assertThat(json("en.json")).isEqualTo("{`a`: `A`}");
    }
}
