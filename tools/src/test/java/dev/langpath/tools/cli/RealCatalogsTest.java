package dev.langpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Translations;
import dev.langpath.catalog.Entry;
import dev.langpath.tools.document.Document;
import dev.langpath.tools.document.JsonDocument;
import dev.langpath.tools.document.PoDocument;
import dev.langpath.tools.file.Folders;
import dev.langpath.tools.file.TextFile;
import dev.langpath.tools.project.Originals;
import dev.langpath.tools.project.Setup;
import dev.langpath.tools.project.Workspace;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The tools on the catalogs of open-source projects, mistakes and all. */
class RealCatalogsTest extends OnAProject {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frigate                | en    | {missing=9814, placeholder=17, plural=9, unused=1182}
            memos                  | en    | {missing=933, plural=2, unused=32}
            umami                  | en-US | {missing=60, placeholder=8, plural=5}
            seerr                  | en    | {missing=1354, placeholder=43, plural=111, syntax=1}
            hubleys-dashboard      | en    | {missing=58}
            sveltekit-i18n-example | en    | {}
            obsidian-journal       | en    | {plural=1}
            phanpy                 | en    | {missing=958, placeholder=4, plural=59}
            wtforms                | en    | {missing=12, plural=2}
            """)
    void checkFindsTheirMistakes(String name, String defaultLocale, String counts) {
        Result result = runExactly(
                "check", "--format=json", "--messages=" + realCatalogs(name), "--default-locale=" + defaultLocale);

        Map<String, Integer> found = new TreeMap<>();
        for (JsonNode problem : JsonMapper.shared().readTree(result.out()).get("problems")) {
            found.merge(problem.get("rule").asString(), 1, Integer::sum);
        }
        assertThat(found).hasToString(counts);
    }

    @ParameterizedTest
    @ValueSource(strings = {"frigate", "memos", "umami", "seerr", "obsidian-journal", "phanpy", "wtforms"})
    void addingAndRemovingAKeyLeavesEveryByte(String name) {
        for (Path path : Folders.filesBelow(realCatalogs(name))) {
            String text = TextFile.read(path).text();
            if (Set.of("json", "po").contains(Folders.extensionOf(path))) {
                Document document = Folders.extensionOf(path).equals("po")
                        ? new PoDocument(name, text)
                        : new JsonDocument(name, text);

                document.set("middle", "Text");
                document.remove("middle");

                assertThat(document.text()).as(path.toString()).isEqualTo(text);
            }
        }
    }

    @Test
    void petclinicReadsTheSameFromJson() throws IOException {
        Path bundle = realCatalogs("spring-petclinic");

        assertThat(run("convert", "--from", bundle.toString()).status()).isZero();

        try (Translations translations = translations(project.resolve(I18N), "en", "de", "ru", "fa", "ko", "pt")) {
            for (Locale locale : translations.locales()) {
                Properties texts = new Properties();
                for (String file : List.of("messages.properties", "messages_" + locale + ".properties")) {
                    try (Reader reader = Files.newBufferedReader(bundle.resolve(file))) {
                        texts.load(reader);
                    }
                }
                assertThat(texts.stringPropertyNames())
                        .hasSize(51)
                        .allSatisfy(
                                key -> assertThat(translations.forLocale(locale).text(key))
                                        .isEqualTo(texts.getProperty(key)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"phanpy, ru-RU", "wtforms, pl"})
    void poReadsTheSameFromJson(String name, String tag) {
        Path folder = realCatalogs(name);
        run("convert", "--from", folder.toString());
        Setup setup = new Setup(null, folder, List.of("en", tag), null, null, List.of(), List.of(), List.of());
        Originals originals = new Originals(new Workspace(setup).catalogs());

        try (Translations po = translations(folder, "en", tag);
                Translations json = translations(project.resolve(I18N), "en", tag)) {
            assertThat(originals.all()).isNotEmpty().allSatisfy(original -> {
                Entry.Gettext entry = (Entry.Gettext) original.entry().detail();
                Map<String, Object> arguments = new HashMap<>();
                originals.argumentsOf(original).keySet().forEach(argument -> arguments.put(argument, 22));
                Function<Translations, String> text = translations -> translations
                        .forLocale(Locale.forLanguageTag(tag))
                        .withContext(Objects.requireNonNullElse(entry.context(), ""))
                        .text(entry.id(), arguments);
                assertThat(text.apply(json)).isEqualTo(text.apply(po));
            });
        }
    }
}
