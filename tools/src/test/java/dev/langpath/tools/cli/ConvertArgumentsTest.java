package dev.langpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Translations;
import java.io.IOException;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** MessageFormat formats an argument by its type, which a conversion has to find out or report. */
class ConvertArgumentsTest extends OnAProject {

    private static final String BUNDLE = "src/main/resources/messages";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            int n = read(); messageSource.getMessage("a", new Object[] {"007", n}, null); |
            messageSource.getMessage("a", new Object[] {"#" + id, items.size()}, null); |
                    | <p th:text="#{a('007', ${#lists.size(items)})}"></p>
                    | <p th:text="${#messages.msg('a', #{b}, 12)}"></p>
            """)
    void aCallShowsWhichArgumentsAreNumbers(String statements, String page) throws IOException {
        write(BUNDLE + ".properties", "a={0} has {1}");
        java(Objects.requireNonNullElse(statements, ""));
        write(PAGE, Objects.requireNonNullElse(page, ""));

        assertThat(run("convert")).isEqualTo(new Result(0, "Wrote en.json\n", ""));
        assertThat(json("en.json")).contains("`{0} has {1, number}`");
    }

    @Test
    void anotherLocaleOrAValidationCodeShowsItToo() throws IOException {
        write(BUNDLE + ".properties", "a={0,choice,1#one|1<many}\nSize.name={0} needs {2}\nNotBlank=Can''t be blank");
        write(BUNDLE + "_de.properties", "a={0} mal");

        assertThat(run("convert").err()).isEmpty();
        assertThat(json("de.json")).contains("`{0, number} mal`");
        assertThat(json("en.json")).contains("`{0} needs {2, number}`", "`Can't be blank`");
    }

    @Test
    void aTextThatIsGivenArgumentsLosesItsDoubledApostrophe() throws IOException {
        write(BUNDLE + ".properties", "a=It''s late");
        write(PAGE, "<p th:text=\"#{a(${name})}\"></p>");

        run("convert");

        assertThat(json("en.json")).contains("`It's late`");
    }

    @Test
    void anArgumentOfUnknownTypeIsReportedOnceForAllLocales() throws IOException {
        write(BUNDLE + ".properties", "a=A\nb=Hello {0}");
        write(BUNDLE + "_de.properties", "b=Hallo {0}");

        assertThat(run("convert").err())
                .isEqualTo(
                        "note: messages.properties:2: b: if {0} is a number, write {0, number}, or 1,234 becomes 1234.\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{0,number} {0}", "{0,number,integer}", "{0,number,percent}", "{0,number,0.0}"})
    void numbersKeepJavasGroupingAndRounding(String pattern) throws IOException {
        write(BUNDLE + ".properties", "a=" + pattern);
        write(BUNDLE + "_es.properties", "a=" + pattern);

        assertThat(run("convert").err()).isEmpty();
        try (Translations translations = translations(project.resolve(I18N), "en", "es")) {
            for (Locale locale : translations.locales()) {
                for (Number number : List.<Number>of(4321, 4.5, 0.625, -98765.25)) {
                    assertThat(translations.forLocale(locale).text("a", number))
                            .isEqualTo(new MessageFormat(pattern, locale).format(new Object[] {number}));
                }
            }
        }
    }
}
