package dev.langpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past the limits is refused by name, in a JVM whose heap could not hold what it asks for. */
class LimitsTest {

    @Test
    void refusesInputPastTheLimitsInASmallHeap(@TempDir Path folder) throws Exception {
        String multiplying = IntStream.range(0, 30)
                .mapToObj(i -> "`k" + (i == 0 ? "" : i) + "`: `" + ("$t(k" + (i + 1) + ")").repeat(10) + "`")
                .collect(Collectors.joining(",", "{", ", `k30`: `TEXT`}"));
        Fixtures.write(
                folder,
                "en/large.json",
                "{}",
                "en/deep.json",
                "{`k`:".repeat(100_000),
                "en/icu.json",
                "{`k`: `" + "{n, select, other {".repeat(20_000) + "`}",
                "en/svelte.json",
                "{`k`: `" + "{{n; default:".repeat(20_000) + "}}".repeat(20_000) + "`}",
                "en/cycle.json",
                "{`k`: `$t(other)`, `other`: `$t(k)`}",
                "en/many.json",
                multiplying.replace("TEXT", ""),
                "en/long.json",
                multiplying.replace("TEXT", "x".repeat(100_000)),
                "en/wide.json",
                "{`k`: `" + "$t(x)".repeat(5000) + "`, `x`: `" + "x".repeat(500_000) + "`}");
        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("en/large.json").toFile(), "rw")) {
            large.setLength(65 << 20);
        }
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallHeap.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(child.waitFor()).as(output).isZero();
        assertThat(output)
                .containsPattern("large.json: the file passes the limit of 64 MB")
                .containsPattern("deep.json:1:\\d+: the JSON nests deeper than the limit of 64 levels")
                .containsPattern("icu.json:1:\\d+: k: it nests deeper than the limit of 64 levels")
                .containsPattern("svelte.json:1:\\d+: k: it nests deeper than the limit of 64 levels")
                .containsPattern("cycle.json:1:\\d+: k: its references form a cycle")
                .containsPattern("many.json:1:\\d+: k: its references multiply past the limit")
                .containsPattern("long.json:1:\\d+: k: its text passes the limit of 1 MB")
                .containsPattern("wide.json:1:\\d+: k: its text passes the limit of 1 MB")
                .hasSizeLessThan(50_000);
    }

    @Test
    void branchesThatCasesShareAreWalkedOnce(@TempDir Path folder) {
        Fixtures.write(folder, "en.json", "{`a`: `" + "{n, choice, 0#".repeat(60) + "deep" + "}".repeat(60) + "`}");

        assertThat(Fixtures.in(folder, "en").build().current().text("a", 1)).isEqualTo("deep");
    }

    @Test
    void preloadingFindsAReferenceCycle(@TempDir Path folder) {
        Fixtures.write(folder, "en.json", "{`a`: `$t(a)`}");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Fixtures.in(folder, "en").preload("*").build())
                .withMessageContaining("en.json:1:8: a: its references form a cycle through 'a'.");
    }

    static final class SmallHeap {

        public static void main(String[] args) {
            Translations translations = Fixtures.in(Path.of(args[0]), "en")
                    .defaultNamespace("cycle")
                    .build();
            for (String namespace : Fixtures.store(translations).index().namespaces()) {
                translations.current().text(namespace + ".k");
                translations.current().html(namespace + ".k", 1);
            }
            // Were unknown keys or locales kept, these would fill the heap.
            for (int i = 0; i < 300_000; i++) {
                translations
                        .forLocale(Locale.forLanguageTag("en-x-" + i % 5000))
                        .text("cycle." + "x".repeat(100) + i);
            }
        }
    }
}
