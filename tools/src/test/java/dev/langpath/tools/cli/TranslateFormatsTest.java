package dev.langpath.tools.cli;

import static dev.langpath.tools.translate.MockModel.translating;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code translate} writes in each file format and syntax. */
class TranslateFormatsTest extends WithAMockModel {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            i18n/en.json|{"a": {"b": "Hi {n}"}}|i18n/pl.json|{~  "a": {~    "b": "¡Hi {n}"~  }~}~|icu
            i18n/en.json|{"a.b": "Hi {{n}}"}|i18n/pl.json|{~  "a.b": "¡Hi {{n}}"~}~|i18next
            i18n/en.json|{"a": "{{n; 1:x; default:y;}}"}|i18n/pl.json|{~  "a": "¡{{n; 1:x; default:y;}}"~}~|sveltekit
            i18n/en.json|{"$schema": "inlang", "a": "{#b}Hi{/b}"}|i18n/pl.json|{~  "a": "¡{#b}Hi{/b}"~}~|inlang
            i18n/en.yml|en:~  a:~    b: Hi {n}~|i18n/pl.yml|pl:~  a:~    b: ¡Hi {n}~|icu
            i18n/en.po|#, c-format~msgid "Hi %s"~msgstr ""~|i18n/pl.po|#, c-format~msgid "Hi %s"~msgstr "¡Hi %s"~|printf
            messages.properties|a=Hi {0}~|messages_pl.properties|a=¡Hi {0}~|messageformat
            messages.properties|a=It's {open~|messages_pl.properties|a=¡It's {open~|text
            """)
    void draftsInEachFormatAndSyntax(String source, String text, String target, String draft, String syntax)
            throws IOException {
        write("src/main/resources/" + source, text.replace('~', '\n'));

        assertAllIsDraftedAndValid(translate());

        assertThat(read("src/main/resources/" + target)).endsWith(draft.replace('~', '\n'));
        assertThat(request(0).at("/messages/0/syntax").asString()).isEqualTo(syntax);
    }

    @Test
    void i18nextGetsAKeyForEachFormThatTheLanguageNeeds() throws IOException {
        locales("en, ja, ru, pl");
        json("en.json", "{`n_one`: `One item`, `n_other`: `{{count}} items`}");
        json("pl.json", "{\n  `n`: ``\n}");
        answerWithTheForm();

        assertAllIsDraftedAndValid(translate());

        assertThat(json("pl.json")).isEqualTo("""
                {
                  `n_few`: `few:{{count}} items`,
                  `n_many`: `many:{{count}} items`,
                  `n_one`: `one:One item`,
                  `n_other`: `other:{{count}} items`
                }""");
        assertThat(json("ja.json")).isEqualTo("{\n  `n_other`: `other:{{count}} items`\n}\n");
        assertThat(json("ru.json")).as("one also serves 21").contains("`one:{{count}} items`");
    }

    @Test
    void i18nextKeepsItsZeroOrdinalsAndOlderSuffixes() throws IOException {
        json("en.json", """
                {`n_zero`: `None`, `n_one`: `{{count}} a`, `n_other`: `{{count}} b`, `old`: `{{count}} a`,
                 `old_plural`: `{{count}} b`, `at_ordinal_one`: `{{count}}st`, `at_ordinal_two`: `{{count}}nd`,
                 `at_ordinal_few`: `{{count}}rd`, `at_ordinal_other`: `{{count}}th`}""");

        assertAllIsDraftedAndValid(translate());

        assertThat(json("pl.json"))
                .contains("`n_zero`: `¡None`", "`old_0`", "`old_1`", "`old_2`", "`at_ordinal_other`")
                .doesNotContain("at_ordinal_one", "old_3");
    }

    @Test
    void gettextGetsTheFormsOfItsHeader() throws IOException {
        write(
                I18N + "en.po",
                "#. A count\nmsgctxt \"disk\"\nmsgid \"a file\"\nmsgid_plural \"{count} files\"\nmsgstr[0] \"\"\nmsgstr[1] \"\"\n");
        answerWithTheForm();

        assertAllIsDraftedAndValid(translate());

        assertThat(read(I18N + "pl.po"))
                .endsWith("msgstr[0] \"0:a file\"\nmsgstr[1] \"1:{count} files\"\nmsgstr[2] \"2:{count} files\"\n");
        assertThat(request(0).at("/messages/1")).hasToString("""
                {"id":"2","key":"a file (disk)","syntax":"icu","text":"{count} files","form":"1",\
                "examples":[2,3,4,22],"notes":["A count"]}""");
    }

    @Test
    void aRedoneInlangMessageGetsTheDeclarationsThatItsNewVariantsNeed() throws IOException {
        String source = """
                {`n`: [{`declarations`: [`input count`, `local form = count: plural`], `selectors`: [`form`],
                  `match`: {`form=one`: `A cat`, `form=*`: `{count} cats`}}]}""";
        json("en.json", source);
        json("pl.json", "{`n`: [{`selectors`: [`count`], `match`: {`count=1`: `Kot`, `count=*`: `{count} kotów`}}]}");
        run("approve");
        json("en.json", source.replace("cat", "dog"));

        assertAllIsDraftedAndValid(translate("--outdated"));

        assertThat(json("pl.json")).contains("local form = count: plural", "`selectors`: [`form`]", "`form=few`");
    }

    @Test
    void inlangGetsAVariantForEachForm() throws IOException {
        String file = """
                {
                  `n`: [{
                    `declarations`: [`input count`, `local form = count: plural`],
                    `selectors`: [`form`],
                    `match`: {
                      %s
                    }
                  }]
                }
                """;
        json("en.json", file.formatted("`form=one`: `A cat`,\n      `form=*`: `{count} cats`"));

        assertAllIsDraftedAndValid(translate());

        assertThat(json("pl.json"))
                .isEqualTo(file.formatted(String.join(
                        ",\n      ",
                        "`form=one`: `¡A cat`",
                        "`form=few`: `¡{count} cats`",
                        "`form=many`: `¡{count} cats`",
                        "`form=*`: `¡{count} cats`")));
    }

    private void answerWithTheForm() {
        model.usually(translating(message ->
                message.path("form").asString("") + ":" + message.get("text").asString()));
    }
}
