package dev.langpath;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.catalog.Problem;
import dev.langpath.lookup.MessageStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Assumptions;

/** Catalogs on disk for tests. */
public final class Fixtures {

    private Fixtures() {}

    /** Writes paths and their texts, given in turn. An apostrophe stays one; a backtick is a double quote. */
    public static Path write(Path folder, String... pathsAndTexts) {
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            write(
                    folder,
                    pathsAndTexts[i],
                    pathsAndTexts[i + 1].replace('`', '"').getBytes(StandardCharsets.UTF_8));
        }
        return folder;
    }

    public static void write(Path folder, String path, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.write(folder.resolve(path), bytes);
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }

    public static TranslationsBuilder in(Path folder, String... locales) {
        return Translations.builder()
                .supportedLocales(locales)
                .locations("file:" + folder)
                .timeZone(ZoneOffset.UTC);
    }

    public static Translator translator(Translations translations, String tag) {
        return translations.forLocale(Locale.forLanguageTag(tag));
    }

    public static MessageStore store(Translations translations) {
        return translations.unwrap(MessageStore.class);
    }

    /** The problems met so far, their paths relative to the folder. */
    public static List<String> problems(Translations translations, Path folder) {
        return store(translations).diagnostics().problems().stream()
                .map(Problem::toString)
                .map(problem -> problem.replace(folder.toString().replace('\\', '/') + "/", ""))
                .toList();
    }

    /** Real projects' catalogs, which are not part of this repository. */
    public static Path realCatalogs() {
        Path folder = Path.of("../../shared/catalogs").toAbsolutePath().normalize();
        if (!Boolean.getBoolean("langpath.test.strict")) {
            Assumptions.assumeTrue(Files.isDirectory(folder), "the real catalogs are not beside this clone");
        }
        assertThat(folder).isDirectory();
        return folder;
    }

    /** Waits for what another thread does. The limit only ends a test that would hang. */
    public static void eventually(BooleanSupplier condition) throws InterruptedException {
        for (int i = 0; i < 3000 && !condition.getAsBoolean(); i++) {
            Thread.sleep(10);
        }
        assertThat(condition.getAsBoolean()).isTrue();
    }
}
