package dev.langpath.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Fixtures;
import dev.langpath.LogCapture;
import dev.langpath.Translations;
import dev.langpath.TranslationsBuilder;
import dev.langpath.Translator;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FallbackTest {

    @TempDir
    Path folder;

    @Test
    void triesTheRegionItsLanguageItsFallbacksAndThenTheDefault() {
        Fixtures.write(
                folder,
                "pt_br.json",
                "{`a`: `pt-BR`, `b`: ``, `c`: null}",
                "pt.json",
                "{`a`: `pt`, `b`: `pt`}",
                "es.json",
                "{`b`: `es`, `c`: `es`}",
                "en.json",
                "{`c`: `en`, `d`: `en`}");
        TranslationsBuilder builder =
                Fixtures.in(folder, "en", "pt-BR").fallbacks("pt", "es").fallbacks("es", "pt");
        Translator translator = Fixtures.translator(builder.build(), "pt-BR");

        assertThat(Stream.of("a", "b", "c", "d").map(translator::text)).containsExactly("pt-BR", "pt", "es", "en");
        assertThat(Fixtures.translator(builder.keepEmpty(true).build(), "pt-BR").text("b"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "pl,pl-PL",
        "zh-CN,zh_Hans",
        "zh-TW,zh-Hant",
        "sr-Latn,sr@latin",
        "pt,pt-BR",
        "ar,ar-SA",
        "de-AT,en",
        "fr,en"
    })
    void readsTheLikeliestRegionWhereALocaleHasNoFiles(String tag, String file) {
        for (String name : "en pl-PL zh_Hans zh-Hant sr sr@latin pt-AO pt-BR ar-SA de-CH".split(" ")) {
            Fixtures.write(folder, name + ".json", "{`file`: `" + name + "`}");
        }

        assertThat(Fixtures.translator(Fixtures.in(folder, "en", tag).build(), tag)
                        .text("file"))
                .isEqualTo(file);
    }

    @Test
    void picksPluralFormsByTheLanguageOfTheText() {
        Fixtures.write(
                folder,
                "en.json",
                "{`a`: `{n, plural, one {# day} other {# days}}`}",
                "fr.json",
                "{`b`: `x`}",
                "pl.json",
                "{`a`: `{n, plural, one {# dzień} other {# dnia}}`}");
        Translations translations = Fixtures.in(folder, "en", "fr", "pl").build();

        assertThat(Fixtures.translator(translations, "fr").text("a", 0)).isEqualTo("0 days");
        assertThat(Fixtures.translator(translations, "fr").text("a", 1.5)).isEqualTo("1,5 days");
        assertThat(Fixtures.translator(translations, "pl").text("a", 5)).isEqualTo("5 dnia");
        assertThat(Fixtures.store(translations).diagnostics().fallbacks(Locale.FRENCH))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            admin.users.title|users
            admin/users:title|users
            admin.title|admin
            admin:users.count|nested in admin
            title|whole
            common:title|common
            only|common only
            Wait. Then: go.|sentence
            shared|fallback
            admin.shared|fallback
            both|text
            both.child|child
            list.1|second
            described|descriptor
            nested:key|whole nested
            """)
    void findsAKeyInEverySpelling(String key, String expected) {
        Fixtures.write(
                folder,
                "en/admin/users.json",
                "{`title`: `users`}",
                "en/admin.json",
                "{`title`: `admin`, `users`: {`count`: `nested in admin`}}",
                "en.json",
                "{`title`: `whole`, `nested`: {`key`: `whole nested`}}",
                "en/base.json",
                "{`shared`: `fallback`}",
                "en/common.json",
                "{`title`: `common`, `only`: `common only`, `Wait. Then: go.`: `sentence`, `both`: `text`,"
                        + "`both.child`: `child`, `list`: [`first`, `second`],"
                        + "`described`: {`defaultMessage`: `descriptor`, `description`: `x`}}");

        assertThat(Fixtures.in(folder, "en")
                        .fallbackNamespaces("base")
                        .build()
                        .current()
                        .text(key))
                .isEqualTo(expected);
    }

    @Test
    void narrowsToANamespace() {
        Fixtures.write(folder, "en/cart.json", "{`errors`: {`full`: `Full`}}", "en/common.json", "{`ok`: `OK`}");
        Translator cart = Fixtures.in(folder, "en").build().current().namespace("cart");

        assertThat(cart.namespace("errors").text("full")).isEqualTo("Full");
        assertThat(cart.text("common:ok")).isEqualTo("OK");
        assertThat(cart.text("ok")).isEqualTo("cart.ok");
    }

    @Test
    void ordersPositionalArgumentsAsTheDefaultLocaleDoes() {
        Fixtures.write(
                folder, "en.json", "{`a`: `{who} sent {what}`, `b`: `{1} {0}`}", "ja.json", "{`a`: `{what}←{who}`}");
        Translator japanese =
                Fixtures.translator(Fixtures.in(folder, "en", "ja").build(), "ja");

        assertThat(japanese.text("a", "Ann", "mail")).isEqualTo("mail←Ann");
        assertThat(japanese.text("b", "x", null)).isEqualTo(" x");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{a}",
                "x{a}y",
                "{b}{a}",
                "x{a}y{a}z",
                "{1} {a}",
                "{2}",
                "{a} {b} {c}",
                "{a.bytes.0}",
                "{b, number}"
            })
    void givesTheSameTextOnLaterCallsAsOnTheFirst(String message) {
        Fixtures.write(folder, "en.json", "{`key`: `" + message + "`}");
        Translator used = Fixtures.in(folder, "en").build().current();
        for (Object[] values : new Object[][] {
            {"1", "2"}, {"3", "4"}, {"5"}, {6, "7"}, {"8", null}, {"a", "b", "c"}, {"x".repeat(1 << 20), "y"}
        }) {
            assertThat(used.text("key", values))
                    .isEqualTo(Fixtures.in(folder, "en").build().current().text("key", values));
        }
    }

    @Test
    void readsANamespaceOnFirstUseOnceHoweverManyAsk() throws Exception {
        Fixtures.write(
                folder, "en/a.json", "{`k`: `A`}", "en/b.json", "{`k`: `B`}", "es/a.json", "{}", "de/a.json", "{}");
        ExecutorService threads = Executors.newFixedThreadPool(8);

        try (LogCapture log = new LogCapture()) {
            Translations translations = Fixtures.in(folder, "en", "es", "de").build();
            assertThat(Fixtures.store(translations).loaded()).isEmpty();
            Callable<String> ask = () -> Fixtures.translator(translations, "es").text("a.k");
            for (Future<String> answer : threads.invokeAll(Collections.nCopies(32, ask))) {
                assertThat(answer.get()).isEqualTo("A");
            }
            assertThat(Fixtures.translator(translations, "tlh").text("nothing.at.all"))
                    .isEqualTo("nothing.at.all");

            assertThat(log.lines("FINE", folder))
                    .filteredOn(line -> line.startsWith("Read"))
                    .containsExactlyInAnyOrder("Read en/a.json", "Read es/a.json");
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void makesPseudoLocalesFromTheDefaultAndLeavesValuesAndMarkupWhole() {
        Fixtures.write(
                folder, "de.json", "{`a`: `Hallo <b title=\\`x\\`>{name}</b> &amp; {min}`}", "ar.json", "{`a`: `x`}");
        Translations translations =
                Fixtures.in(folder, "de", "ar", "en-XA", "ar-XB").build();

        assertThat(Fixtures.translator(translations, "en-XA").html("a", "Ann"))
                .isEqualTo("[Ĥáļļó·· <b title=\"x\">Ann</b> &amp; {min}]");
        assertThat(Fixtures.translator(translations, "ar-XB")
                        .text("a", "Ann")
                        .replace((char) 0x202E, '(')
                        .replace((char) 0x202C, ')'))
                .startsWith("\u200F(Hallo)\u200F <b title=\"x\">Ann</b>");
    }
}
