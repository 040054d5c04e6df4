package dev.langpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

class CheckCatalogsTest extends OnAProject {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            es | `a`: `A`                 | `a`: ``                | es.json:1: error: a: no es translation. [missing]
            es | `a`: `A`                 | ""                     | en.json:1: error: a: no es translation in es.json. [missing]
            es | `a`: ``                  | ""                     | en.json:1: error: a: the en text is empty. [missing]
            es | `a`: `{n}`               | `a`: `{n`              | es.json:1:8: error: a: '{n' is never closed. [syntax]
            es | `a`: `Hi {name}`         | `a`: `Hola {nombre}`   | es.json:1: error: a: has {nombre} where the en text has {name}. [placeholder]
            es | `a`: `Hi {name}`         | `a`: `L'{name}`        | es.json:1: error: a: lacks {name}, which the en text has. [placeholder]
            es | `a`: `Hi {name}`         | `a`: `{name} {x}`      | es.json:1: error: a: has {x}, which the en text does not. [placeholder]
            es | `a`: `Hi {{name}}`       | `a`: `Hola`            | es.json:1: error: a: lacks {name}, which the en text has. [placeholder]
            es | `a`: `Hi`                | `a`: `<b>Hola</b>`     | es.json:1: error: a: has <b>, which the en text does not. [placeholder]
            es | `a`: `<0>Hi</0>`         | `a`: `<0>Hola<0>`      | es.json:1: error: a: lacks <0>, which the en text has. [placeholder]
            es | `title`: `A`             | `title`: `A`, `titel`: `B` | es.json:1: warning: titel: en has no such key. Did you mean 'title'? [unused]
            es | `a`: `A`                 | `a`: `$t(gone)`        | es.json:1: error: a: it refers to 'gone', which no catalog has. [unknown-key]
            es | `a`: `A`                 | `a`: `x $t(a)`         | es.json:1: error: a: its references lead back to itself. Remove one $t(). [syntax]
            pl | `a`: `{n, number}`       | `a`: `{n, plural, one {#} other {#}}` | pl.json:1: warning: a: pl also needs the plural forms few, many. [plural]
            ru | `a_one`: `1`, `a_other`: `2` | `a_one`: `1`, `a_many`: `2` | ru.json:1: warning: a: ru also needs the plural form few. [plural]
            """)
    void reports(String tag, String english, String translation, String finding) throws IOException {
        assertThat(check(tag, english, translation).findings()).containsExactly(finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ja    | `a_one`: `One`, `a_other`: `{{count}}`              | `a_other`: `{{count}}`
            ja    | `a`: `{n, plural, one {# day} other {# days}}`      | `a`: `{n}`
            tr    | `a`: `{sex, select, f {She} other {He}}`            | `a`: `O`
            es    | `a`: `{n, plural, =1 {day} other {# days}}`         | `a`: `{n, plural, one {#} other {#}}`
            pl    | `a`: `{n, number}`                                  | `a`: `{n, plural, one {#} few {#} other {#}}`
            es    | `a`: `<none> and<br>more`                           | `a`: `<nada> y más`
            es    | `a`: `$t(b)`, `b`: `{{n}}`                          | `a`: `{{n}}`, `b`: `{{n}}`
            ja    | `a`: `{n, plural, one {<0>{0}</0>} other {<1>{1}</1>}}` | `a`: `{n, plural, other {<1>{1}</1>}}`
            pt    | `a`: [{`declarations`: [`input u`], `match`: {`u=*`: `A`}}] | `a`: [{`match`: {`u=x`: `X`, `u=*`: `A`}}]
            ar    | `a`: `{name}`                                       | `a`: `<bdi>{name}</bdi>`
            en-GB | `a`: `Color`, `b`: `Red`                            | `a`: `Colour`
            """)
    void raisesNoFalseAlarm(String tag, String english, String translation) throws IOException {
        assertThat(check(tag, english, translation)).isEqualTo(new Result(0, "No problems found.\n", ""));
    }

    private Result check(String tag, String english, String translation) throws IOException {
        locales("en, " + tag);
        json("en.json", "{" + english + "}");
        json(tag + ".json", "{" + translation + "}");
        return run("check");
    }

    @Test
    void aRegionInheritsFromItsLanguageButNotFromAnother() throws IOException {
        write(SETTINGS, "langpath:\n  supported-locales: en,pt,pt-BR,ca,en-XA\n  messages.fallbacks.ca: [pt]\n");
        json("en/shop.json", "{`a`: `A`}");
        json("pt.json", "{`shop`: {`a`: `A`}}");

        assertThat(run("check").findings())
                .containsExactly("en/shop.json:1: error: shop.a: no ca translation. [missing]");
    }

    @Test
    void whatARegionAndItsParentBothLackIsMissingInTheParent() throws IOException {
        locales("en, es, es-MX");
        json("en.json", "{`a`: `A`}");

        assertThat(run("check").findings()).containsExactly("en.json:1: error: a: no es translation. [missing]");
    }

    @Test
    void aFolderWithNothingToCheckIsNotClean() throws IOException {
        write("en.json", "{}");

        assertThat(run("check", "--locales", "en,es"))
                .extracting(Result::status, Result::err)
                .containsExactly(
                        2, "langpath: Found no catalog for [en, es] in i18n. Name their folder with --messages.\n");
    }

    @Test
    void aBareNumberNeedsNoPluralForms() throws IOException {
        String count = "`a`: `{n, plural, =0 {No} other {<b>#</b>}}`";

        assertThat(check("pl", count, count).findings()).isEmpty();
    }

    @Test
    void aUsedMsgidNeedsTranslatingEvenIfTheDefaultLocalesFileLacksIt() throws IOException {
        locales("en, es, pl");
        write(I18N + "en.po", "msgid \"Hi\"\nmsgstr \"\"\n");
        write(I18N + "es.po", "msgid \"Hi\"\nmsgstr \"Hola\"\n\nmsgid \"Bye\"\nmsgstr \"Chao\"\n");
        write(I18N + "pl.po", "msgid \"Hi\"\nmsgstr \"Hej\"\n");
        java("t.text(\"Hi\"); t.text(\"Bye\");");

        assertThat(run("check").findings()).containsExactly("es.po:5: error: Bye: no pl translation. [missing]");
    }

    @Test
    void aBrokenFileIsOneFinding() throws IOException {
        assertThat(check("es", "`a`: `A`, `b`: `B`", "\n`a`: `A` `b`: `B`").findings())
                .singleElement()
                .asString()
                .startsWith("es.json:2:10: error: this is not valid JSON.");
    }

    @Test
    void gettextNeedsNoFileForTheDefaultLocale() throws IOException {
        locales("en, pl");
        write(I18N + "pl.po", """
                msgid ""
                msgstr "Plural-Forms: nplurals=3; plural=n%3;\\n"

                #, c-format
                msgid "Hello %s"
                msgstr "Witaj"

                #, fuzzy
                msgid "Bye"
                msgstr "Pa"

                msgid "A file"
                msgid_plural "Files"
                msgstr[0] "a"
                msgstr[1] "b"
                """);

        assertThat(run("check").findings())
                .containsExactly(
                        "pl.po:6: error: Hello %s: lacks {0}, which the en text has. [placeholder]",
                        "pl.po:10: error: Bye: no pl translation. [missing]",
                        "pl.po:14: warning: A file: pl also needs the plural form msgstr[2]. [plural]");
    }

    @Test
    void printsJsonAndAnnotations() throws IOException {
        check("es", "`a`: `A`,\n`a`: `B`, `100%\\n`: `C`", "`a`: `A`");

        Result json = run("check", "--format", "json");

        assertThat(json.status()).isEqualTo(1);
        assertThat(JsonMapper.shared().readTree(json.out()).at("/problems/0").toString())
                .isEqualTo("{\"rule\":\"duplicate\",\"severity\":\"error\",\"locale\":\"en\",\"key\":\"a\","
                        + "\"file\":\"en.json\",\"line\":2,\"message\":\"the key stands on line 1 and again on line 2."
                        + " The later one is used; remove one.\"}");
        assertThat(run("check", "--format", "github", "--severity", "duplicate=off,missing=warning"))
                .isEqualTo(new Result(0, """
                        ::warning file=en.json,line=2,title=missing::100%25\\n: no es translation in es.json.
                        0 errors, 1 warning.
                        """, ""));
    }

    @Test
    void statsCountsByLocaleAndNamespace() throws IOException {
        locales("en, es");
        json("en/cart.json", "{`a_one`: `1`, `a_other`: `2`, `b`: `B`}");
        json("en/home.json", "{`a`: `A`}");
        json("es/cart.json", "{`a_other`: `2`, `b`: ``}");

        assertThat(run("stats").out()).endsWith("""
                es      ██████░░░░░░░░░░░░░░  33%  1 of 3
                  cart  ██████████░░░░░░░░░░  50%  1 of 2
                  home  ░░░░░░░░░░░░░░░░░░░░   0%  0 of 1
                """);
        assertThat(run("stats", "--format", "json").out())
                .contains(
                        "{\"locale\":\"es\",\"translated\":1,\"total\":3,\"percent\":33,\"namespaces\":[{\"namespace\":\"cart\"");
    }
}
