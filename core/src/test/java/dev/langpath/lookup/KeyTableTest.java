package dev.langpath.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyTableTest {

    private final KeyTable table = new KeyTable();
    private Message message;

    @BeforeEach
    void findAMessage(@TempDir Path folder) {
        Fixtures.write(folder, "en.json", "{`a`: `text`}");
        message = Fixtures.store(Fixtures.in(folder, "en").build())
                .messages(Locale.ENGLISH)
                .find("a");
    }

    @Test
    void tellsApartKeysWithTheSameHash() {
        assertThat(List.of("AaBB", "BBAa")).allMatch(key -> key.hashCode() == "AaAa".hashCode());

        table.put("AaAa", message);
        table.put("AaBB", null);

        assertThat(table.get("AaAa").message()).isNotNull();
        assertThat(table.get("AaBB").message()).isNull();
        assertThat(table.get("BBAa")).isNull();
    }

    @Test
    void keepsEveryMessageButOnlyTheLatestUnknownKeys() {
        int keys = 5 * KeyTable.MAX_UNKNOWN_KEYS;
        for (int i = 0; i < keys; i++) {
            table.put("known" + i, message);
            table.put("unknown" + i, null);
        }

        assertThat(IntStream.range(0, keys))
                .allMatch(i -> table.get("known" + i).message() != null);
        assertThat(IntStream.range(0, keys).filter(i -> table.get("unknown" + i) != null))
                .hasSize(KeyTable.MAX_UNKNOWN_KEYS)
                .endsWith(keys - 1);
    }

    @Test
    void remembersALongKeyOnlyIfItHasAMessage() {
        String tail = "x".repeat(KeyTable.MAX_UNKNOWN_KEY_LENGTH);

        table.put("a" + tail, message);
        table.put("b" + tail, null);

        assertThat(table.get("a" + tail)).isNotNull();
        assertThat(table.get("b" + tail)).isNull();
    }

    @Test
    void losesNoMessageWhileOtherThreadsGrowAndSweepIt() {
        IntStream.range(0, 100_000).parallel().forEach(i -> {
            table.put("known" + i, message);
            table.put("unknown" + i, null);
            assertThat(table.get("known" + i).message()).isNotNull();
        });

        assertThat(IntStream.range(0, 100_000)).allMatch(i -> table.get("known" + i) != null);
    }
}
