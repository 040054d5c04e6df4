package dev.langpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Translations;
import dev.langpath.Translator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.text.MessageFormat;
import java.time.Instant;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest extends OnAProject {

    private static final String BUNDLE = "src/main/resources/messages";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "It''s {0, number}, '{quoted}' and l''{1}",
                "It's {0} hidden",
                "{0,choice,0#no files|1#one file''s|1<{0} files of {1}}",
                "{0,choice,-1#a '|' b|0.5<{0,number,integer} '''{'''} ''<b>",
                "{0,number,#,##0.00} {0,number,percent}",
                "{2,date} {2,time,short} {2,date,d 'de' MMMM} {2,date,long}"
            })
    void aPatternRendersAsMessageFormatDid(String pattern) throws IOException {
        write(BUNDLE + ".properties", "a=" + pattern);
        write(BUNDLE + "_de.properties", "a=" + pattern);

        assertThat(run("convert").err()).doesNotContain("not converted");

        try (Translations translations = translations(project.resolve(I18N), "en", "de")) {
            for (Locale locale : translations.locales()) {
                for (int number : new int[] {0, 1, 2, 12345}) {
                    Object[] arguments = {number, "Ann's {0}", Date.from(Instant.parse("2024-03-05T14:07:00Z"))};
                    assertThat(translations.forLocale(locale).text("a", arguments))
                            .isEqualTo(new MessageFormat(pattern, locale).format(arguments));
                }
            }
        }
    }

    @Test
    void aTextWithoutArgumentsStaysAsItIs() throws IOException {
        write(SETTINGS, "spring.messages.basename: i18n/texts");
        Files.writeString(
                write(I18N + "texts.properties", ""),
                "a=L'été \\u20ac, \\\n  at least {min}\na.b='' '<",
                StandardCharsets.ISO_8859_1);

        assertThat(run("convert").err())
                .contains("read as Latin-1")
                .contains("texts.properties:3: a.b: it has no arguments");

        try (Translations translations = translations(project.resolve(I18N), "en")) {
            assertThat(translations.current().text("a")).isEqualTo("L'été €, at least {min}");
            assertThat(translations.current().text("a.b")).isEqualTo("'' '<");
        }
    }

    @Test
    void reportsWhatItCannotCarryOver() throws IOException {
        write(BUNDLE + ".properties", "a={0,nonsense}\nb=New\nc=C");
        json("en.json", "{`b`: `Mine`}");

        Result result = run("convert");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
                .contains("not converted: messages.properties:1: a: MessageFormat cannot read it")
                .contains("not converted: messages.properties:2: b: en.json already has another text for it.");
        assertThat(json("en.json")).isEqualTo("{`b`: `Mine`, `c`: `C`}");
    }

    @Test
    void aTranslatorsWorkComesBackAsOneLine() throws IOException {
        locales("en, pl");
        json("en/cart.json", "{`n_one`: `One`, `n_other`: `{{count}}`, `t`: {`a`: `A`}}");
        json("pl/cart.json", "{\n\t// Kept\n\t`t`: {`a`: `Stare`}\n}");

        run("convert", "--to", "po");
        String po = read("po/pl/cart.po");
        write("po/pl/cart.po", po.replace("Stare", "Nowe"));

        assertThat(po).contains("#. {{count}}\nmsgid \"n_few\"\nmsgstr \"\"");
        assertThat(run("convert", "--to", "po").err()).contains("may hold translations");
        assertThat(run("convert")).isEqualTo(new Result(0, "Wrote pl/cart.json\n", ""));
        assertThat(json("pl/cart.json")).isEqualTo("{\n\t// Kept\n\t`t`: {`a`: `Nowe`}\n}");
    }

    @Test
    void gettextBecomesIcu() throws IOException {
        write("po/pl.po", """
                msgid ""
                msgstr "Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2;"

                #, python-format
                msgid "%(n)d file"
                msgid_plural "%(n)d files"
                msgstr[0] "# plik"
                msgstr[1] "%(n)d pliki"
                msgstr[2] "%(n)d plików"

                msgctxt "verb"
                msgid "Open {x}"
                msgstr "l'{x}"

                #, fuzzy
                msgid "Bye"
                msgstr "Pa"
                """);

        assertThat(run("convert").err())
                .isEqualTo("not converted: po/pl.po:17: Bye: it is marked fuzzy. Review it, and convert again.\n");

        try (Translations translations = translations(project.resolve(I18N), "en", "pl")) {
            Translator polish = translations.forLocale(Locale.forLanguageTag("pl"));
            assertThat(IntStream.of(1, 22, 12).mapToObj(n -> polish.text("%(n)d file", Map.of("n", n))))
                    .containsExactly("# plik", "22 pliki", "12 plików");
            assertThat(polish.withContext("verb").text("Open {x}", "eau")).isEqualTo("l'eau");
            assertThat(translations.current().text("%(n)d file", Map.of("n", 2)))
                    .isEqualTo("2 files");
        }
    }
}
