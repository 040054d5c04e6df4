package dev.langpath.tools.cli;

import static dev.langpath.tools.translate.MockModel.saying;
import static dev.langpath.tools.translate.MockModel.translating;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of a model's answers {@code translate} accepts, and what it does with the others. */
class TranslateAnswersTest extends WithAMockModel {

    @Test
    void anIcuPluralWithTooFewFormsIsAskedForAgainWithTheReason() throws IOException {
        json("en.json", "{`n`: `{n, plural, one {# cat} other {# cats}}`}");
        String whole = "{n, plural, one {# kot} few {# koty} many {# kotów} other {# kota}}";
        model.first(translating(message -> "{n, plural, one {# kot} other {# koty}}"), translating(message -> whole));

        assertAllIsDraftedAndValid(translate());

        assertThat(request(0).at("/messages/0/pluralForms"))
                .hasToString("{\"one\":[1],\"few\":[2,3,4,22],\"many\":[0,5,6,7],\"other\":[1.5]}");
        assertThat(request(1).at("/messages/0/rejected/reason").asString())
                .contains("needs the plural forms few, many");
        assertThat(json("pl.json")).contains(whole);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Hi {0}|Hej {0|[syntax]
            Hi {0}|Hej|lacks {0}
            Hi {0}|Hej {0} {1}|has {1}
            Hi {0}|L'ami {0}|[apostrophe]
            Hi|Hej <img src=x>|has the markup <img src=x>
            Hi|Hej<br>tam|has the markup <br>
            Hi {0}|Hej '<'i {0}|[apostrophe]
            Hi {0}|Hej <{0}>|has the markup <{0}>
            <a href="/a">Hi</a>|<a href="/b">Hej</a>|has the markup <a href="/b">
            <b>Hi</b>|<b onclick="x()">Hej</b>|has the markup <b onclick
            See https://a.example/x.|Zobacz https://a.example/y|has the address https://a.example/y,
            Hi|Hej, www.b.example|has the address www.b.example,
            Hi|Hej, shop.example|has the address shop.example,
            Hi|Hej, me@b.example|has the address me@b.example,
            Hi|Hej\u0007tam|has the character U+0007
            Hi|` `|is empty
            """)
    void rejectsABadAnswerTwiceAndLeavesTheMessageMissing(String source, String answer, String reason)
            throws IOException {
        write("src/main/resources/messages.properties", "a=" + source);
        model.usually(translating(message -> answer));

        Result result = translate();

        assertThat(result.err())
                .startsWith("not translated: pl: a: the answer was rejected: ")
                .contains(reason);
        assertThat(result.status()).isEqualTo(1);
        assertThat(model.calls).hasSize(2);
        assertThat(project.resolve("src/main/resources/messages_pl.properties")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <a href="{url}" title="Home">Go</a> now|Teraz <a href="{url}" title="Dom">idź</a>
            See https://a.example/x.|Zobacz https://a.example/x, tam
            See https://a.example/x|请看https://a.example/x。
            Under 5, e.g. {n}|<5, np. {n} albo a < b i/lub c
            """)
    void acceptsWhatOnlyLooksForeign(String source, String answer) throws IOException {
        json("en.json", "{`a`: `" + source.replace("\"", "\\\"") + "`}");
        model.usually(translating(message -> answer));

        assertAllIsDraftedAndValid(translate());
    }

    @Test
    void i18nextGetsNoReferenceOrUnescapedValueThatTheSourceLacks() throws IOException {
        json("en.json", "{`a`: `Hi {{n}}`, `b`: `B`}");
        model.usually(translating(message -> message.get("key").asString().equals("a") ? "{{- n}}" : "$t(c)"));

        assertThat(translate().err()).contains("has the markup {{-", "has the reference $t(c)");
    }

    @Test
    void matchesByIdAndAsksAgainForWhatAnAnswerLacks() throws IOException {
        json("en.json", "{`a`: `A`, `b`: `B`, `c`: `C`, `d`: `D`}");
        model.first(saying("```json\n{\"3\": \"Ce\", \"9\": \"extra\", \"1\": \"Ah\", \"2\": \"cut o"));

        assertAllIsDraftedAndValid(translate());

        assertThat(json("pl.json")).isEqualToIgnoringWhitespace("{`a`:`Ah`,`b`:`¡B`,`c`:`Ce`,`d`:`¡D`}");
    }

    @Test
    void listsARefusal() throws IOException {
        json("en.json", "{`a`: `A`}");
        model.usually(saying("I cannot help with that."));

        assertThat(translate())
                .isEqualTo(new Result(
                        1,
                        "Drafted 0 messages; 1 failed.\n",
                        "not translated: pl: a: the answer has no texts by id: I cannot help with that.\n"));
    }
}
