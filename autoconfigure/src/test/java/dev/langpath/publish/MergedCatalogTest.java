package dev.langpath.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Translations;
import dev.langpath.catalog.JsonWriter;
import dev.langpath.lookup.MessageStore;
import dev.langpath.syntax.Bundle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergedCatalogTest {

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            nested | {"a":{"b":"B","c":"C"}} | {"a":{"c":"pl"}} | {"a":{"c":"pl","b":"B"}}
            flat | {"a.b":"B","Hi. Bye.":"C"} | {"a":{"b":"pl"}} | {"a.b":"pl","Hi. Bye.":"C"}
            text and parent | {"a":{"b":"B"}} | {"a":"pl"} | {"a":"pl","a.b":"B"}
            array | {"a":["x","y"]} | {"a":[null,"pl"]} | {"a":["x","pl"]}
            untranslated | {"a":"A","b":"{n, number}"} | {"a":"","b":"{n, nu"} | {"a":"A","b":"{n, number}"}
            description | {"a":{"defaultMessage":"A","description":"internal"}} | {} | {"a":"A"}
            no messages | {} | {} | {}
            plural forms of one language | {"n_zero":"none","n_one":"1","n_other":"{{count}}"} \
            | {"n_one":"a","n_few":"b","n_other":"c"} | {"n_one":"a","n_few":"b","n_other":"c","n_many":"c"}
            no plural | {"sex_other":"O"} | {} | {"sex_other":"O"}
            variants | {"a":[{"declarations":["input n"],"selectors":["n"],"match":{"n=1":"x","n=*":"y"}}]} | {} \
            | {"a":[{"declarations":["input n"],"match":{"n=1":"x","n=*":"y"},"selectors":["n"]}]}
            """)
    void keepsShapeAndSyntaxAndMergesFallbacks(String name, String english, String polish, String expected)
            throws IOException {
        Files.writeString(folder.resolve("en.json"), english);
        Files.writeString(folder.resolve("pl.json"), polish);

        assertThat(polish("")).isEqualTo(expected);
    }

    @Test
    void aSectionHoldsNothingOfItsNeighbours() throws IOException {
        Files.writeString(folder.resolve("en.json"), "{\"cart\": {\"a\": \"A\"}, \"cartel\": {\"b\": \"B\"}}");

        assertThat(polish("cart.")).isEqualTo("{\"a\":\"A\"}");
    }

    @Test
    void poEntriesAreKeyedAsGettextKeysThem() throws IOException {
        Files.writeString(folder.resolve("pl.po"), """
                msgctxt "verb"
                msgid "Open."
                msgstr "Otworz."

                msgid "file"
                msgid_plural "files"
                msgstr[0] "plik"
                msgstr[1] "pliki"

                msgid "Untranslated"
                msgstr ""
                """);

        assertThat(polish("")).isEqualTo("{\"verb\\u0004Open.\":\"Otworz.\",\"file\":[\"plik\",\"pliki\"]}");
    }

    private String polish(String section) {
        Locale polish = Locale.forLanguageTag("pl");
        try (Translations translations = Translations.builder()
                .supportedLocales("en", "pl")
                .locations(folder.toUri().toString())
                .build()) {
            List<Bundle> bundles = translations.unwrap(MessageStore.class).bundles(polish, "");
            return new String(
                    JsonWriter.PLAIN.toBytes(new MergedCatalog(polish, section, false).merge(bundles)),
                    StandardCharsets.UTF_8);
        }
    }
}
