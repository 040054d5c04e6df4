package dev.langpath.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.CatalogChangedEvent;
import dev.langpath.Fixtures;
import dev.langpath.Translations;
import dev.langpath.TranslationsBuilder;
import dev.langpath.Translator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReloadTest {

    @TempDir
    Path folder;

    private final List<CatalogChangedEvent> events = new CopyOnWriteArrayList<>();

    private TranslationsBuilder builder() {
        return Fixtures.in(folder, "en", "es").listener(events::add);
    }

    @Test
    void followsEditedAddedAndDeletedFiles() throws Exception {
        Fixtures.write(folder, "en/common.json", "{`brand`: `Old`}", "en/shop.json", "{`hi`: `At $t(common:brand)`}");
        try (Translations translations = builder().reload(Duration.ofMillis(20)).build()) {
            Translator spanish = Fixtures.translator(translations, "es");
            assertThat(spanish.text("shop.hi")).isEqualTo("At Old");

            Fixtures.write(folder, "en/common.json", "{`brand`: `New`}");
            Fixtures.eventually(() -> spanish.text("shop.hi").equals("At New"));
            Fixtures.write(folder, "es/shop.json", "{`hi`: `En $t(brand)`}");
            Fixtures.eventually(() -> spanish.text("shop.hi").equals("En New"));
            Files.delete(folder.resolve("es/shop.json"));
            Fixtures.eventually(() -> spanish.text("shop.hi").equals("At New"));

            Fixtures.eventually(() -> events.size() >= 3);
            assertThat(events)
                    .containsOnly(
                            new CatalogChangedEvent(Locale.ENGLISH, "common"),
                            new CatalogChangedEvent(spanish.locale(), "shop"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{`a`: `Ne", "{`a`: `New {x`, `b`: `{y}`}"})
    void keepsTheLastGoodTextUntilTheFileIsMended(String broken) {
        Fixtures.write(folder, "en.json", "{`a`: `Good`, `b`: `{y}`}");
        Translations translations = builder().build();
        assertThat(translations.current().text("a")).isEqualTo("Good");

        for (String saved : List.of(broken, broken.replace("`b`", "`c`"))) {
            Fixtures.write(folder, "en.json", saved);
            translations.reload();
            assertThat(translations.current().text("a")).isEqualTo("Good");
        }
        assertThat(Fixtures.problems(translations, folder)).hasSize(broken.isEmpty() ? 0 : 1);

        Fixtures.write(folder, "en.json", "{`a`: `Mended`}");
        translations.reload();
        assertThat(translations.current().text("a")).isEqualTo("Mended");
        assertThat(Fixtures.problems(translations, folder)).isEmpty();
    }

    @Test
    void tellsNobodyWhenNothingChanged() {
        Fixtures.write(folder, "en.json", "{`a`: `Same`}");
        Translations translations = builder().build();
        assertThat(translations.current().text("a")).isEqualTo("Same");

        Fixtures.write(folder, "en.json", "{`a`: `Same`}");
        translations.reload();

        assertThat(events).isEmpty();
    }

    @Test
    void readersSeeOneVersionWholeAndNeverGoBack() throws Exception {
        IntFunction<String> version =
                n -> "{`all`: `$t(a) $t(b) $t(c)`, `a`: `N`, `b`: `N`, `c`: `N`}".replace("N", "" + n);
        Fixtures.write(folder, "en/common.json", "{`all`: `wrong language`}", "es/common.json", version.apply(0));
        Translations translations = builder().build();
        Translator spanish = Fixtures.translator(translations, "es");
        assertThat(spanish.text("all")).isEqualTo("0 0 0");
        ExecutorService threads = Executors.newFixedThreadPool(3);
        AtomicBoolean done = new AtomicBoolean();
        Runnable reader = () -> {
            int last = 0;
            while (!done.get()) {
                String[] seen = spanish.text("all").split(" ");
                assertThat(seen).hasSize(3).containsOnly(seen[0]);
                assertThat(Integer.parseInt(seen[0])).isGreaterThanOrEqualTo(last);
                last = Integer.parseInt(seen[0]);
            }
        };
        List<Future<?>> readers = List.of(threads.submit(reader), threads.submit(reader), threads.submit(reader));
        try {
            for (int n = 1; n <= 100; n++) {
                Fixtures.write(folder, "es/common.json", version.apply(n).substring(0, 20));
                translations.reload();
                Fixtures.write(folder, "es/common.json", version.apply(n));
                translations.reload();
            }
        } finally {
            done.set(true);
            threads.shutdown();
        }
        for (Future<?> finished : readers) {
            finished.get();
        }
        assertThat(spanish.text("all")).isEqualTo("100 100 100");
    }
}
