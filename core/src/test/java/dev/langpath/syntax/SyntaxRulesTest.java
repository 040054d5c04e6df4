package dev.langpath.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Fixtures;
import dev.langpath.Translations;
import dev.langpath.Translator;
import dev.langpath.lookup.MessageStore;
import dev.langpath.spi.ValueFormatter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** The documented rules of each syntax that the conformance vectors leave out. */
class SyntaxRulesTest {

    private static final Map<String, Object> ARGUMENTS = Map.of(
            "n",
            1234.5,
            "count",
            2,
            "0",
            1,
            "name",
            "Ann {n} {{n}} $t(key)",
            "who",
            new Person("Ann", List.of("x", "y", "")),
            "on",
            LocalDate.of(2026, 3, 9),
            "at",
            Instant.parse("2026-03-09T14:05:00Z"),
            "big",
            new BigDecimal("12345678901234567890.125"),
            "mood",
            DayOfWeek.MONDAY,
            "items",
            List.of("a", "b", "c"));

    @TempDir
    Path folder;

    record Person(String name, List<String> tags) {}

    private Translations with(String syntax, String message) {
        Fixtures.write(folder, "en.json", new JsonMapper().writeValueAsBytes(Map.of("key", message)));
        return Fixtures.in(folder, "en").syntax(syntax).formatter(new Shout()).build();
    }

    @ParameterizedTest
    @CsvSource({"9, nine same", "10, ten differs", "19, other differs", "-9, other differs"})
    void sveltekitComparesWholeNumbersAsText(int count, String expected) {
        Translations translations =
                with("sveltekit", "{{n; 9:nine; 10:ten; default:other}} {{n:ne; 9:differs; default:same}}");

        assertThat(Fixtures.translator(translations, "en").text("key", Map.of("n", count)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            icu => {name} => Ann {n} {{n}} $t(key)
            icu => {absent} and {gone, number} and {lost, plural, other {#}} => {absent} and {gone} and {lost}
            icu => {who.name} {who.tags.1} {who.class} {who.class.name} {who.name.bytes.0} => Ann y {who.class} {who.class.name} 65
            icu => {n, number, #,##0.00} {big, number} => 1,234.50 12,345,678,901,234,567,890.125
            icu => {on, date, long} {on, date, yyyy-MM-dd} {on} {at, date, ::MMMd} => March 9, 2026 2026-03-09 3/9/2026 Mar 9
            icu => {0, choice, 0#none|1#one|1<{0} many} {count, choice, 0#none|1<{count} many} => one 2 many
            icu => {count, number, ::percent scale/10} {count, number, ::unit/length-meter} => 2,000% 2 m
            sveltekit => {{who.tags.2:lt; 1:none; default:some}} => none
            icu => {count, spellout} {count, ordinal} {items, list} => two 2nd a, b, and c
            icu => {mood, select, MONDAY {blue} other {fine}} => blue
            icu => {count, shout, loud} } # => 2!{style=loud} } #
            i18next => {{name}} {{who.name, shout(a: 1)}} => Ann {n} {{n}} $t(key) ANN!{a=1}
            i18next => {{n, number(maximumFractionDigits: 0), shout}} => 1,235!{}
            i18next => {{}} {{ $t( $t(nothing) {x} => {{}} {{ $t( nothing {x}
            i18next => {{on, datetime(calendar: hebrew; year: numeric)}} {{on, datetime(calendar: gregory)}} => 5786 3/9/2026
            i18next => {{on, datetime(weekday: long)}} {{items, list(style: narrow; type: unit)}} => Monday a b c
            sveltekit => {{count:shout; a:1}} {{count:unknown; 2:two; default:no}} => 2!{a=1} two
            sveltekit => {{absent:ne; a:differs}} {{count; 2:at 6:30}} {{{count}}} {{open => differs at 6:30 {2} {{open
            inlang => {#link to=|/x y|}go{/link} {who.name} {absent} {open => go Ann {absent} {open
            """)
    void renders(String syntax, String message, String expected) {
        assertThat(with(syntax, message).current().text("key", ARGUMENTS)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            icu => You have {count, plural => 1:18: key: '{count, plural' is never closed.
            icu => {count, plural, one {x} other {y} => 1:9: key: '{count, plural' is never closed.
            icu => {count, plural, one {x}} => 1:9: key: '{count, plural' has no 'other' branch. Add one.
            icu => {count, plural, one x other {y}} => 1:29: key: '{count, plural' needs '{' after 'one' here.
            icu => {a, select, x {1} x {2} other {3}} => 1:27: key: the branch 'x' stands twice.
            icu => {count, plural, =x {1} other {2}} => 'x' is not a number.
            icu => Hi {first name} => 1:19: key: '{first' needs '}' here.
            icu => a {} b => 1:11: key: '{}' starts no placeholder. Write {name}, or '{' for a brace.
            icu => {n, number, ::nonsense} => 1:9: key: the options of 'number' cannot work
            i18next => $t(a, {count 1}) => 1:9: key: the options of $t() are not JSON.
            i18next => {{n, datetime(calendar: hebr)}} => the options of 'datetime' cannot work: 'hebr' is no calendar.
            i18next => {{n, currency(DOLLARS)}} => the options of 'currency' cannot work
            """)
    void namesWhereAndWhyAMessageIsBroken(String syntax, String message, String problem) {
        Translations translations = with(syntax, message);

        assertThat(translations.current().text("key")).isEqualTo("key");
        assertThat(Fixtures.problems(translations, folder))
                .singleElement()
                .asString()
                .startsWith("en.json:1:")
                .contains(problem);
    }

    @Test
    void readsNumberedPluralsOnlyBesideALegacyPlural() {
        Fixtures.write(
                folder,
                "en.json",
                "{`egg`: `an egg`, `egg_plural`: `{{count}} eggs`, `step`: `Step`, `step_1`: `First`}",
                "pl.json",
                "{`egg_0`: `jajko`, `egg_1`: `{{count}} jajka`, `egg_2`: `{{count}} jajek`, `step`: `Krok`, `step_0`: `Zero`}");
        Translator polish = Fixtures.translator(Fixtures.in(folder, "en", "pl").build(), "pl");

        assertThat(Stream.of(1, 3, 5).map(n -> polish.text("egg", n))).containsExactly("jajko", "3 jajka", "5 jajek");
        assertThat(polish.text("step", Map.of("count", 1))).isEqualTo("Krok");
    }

    @Test
    void takesI18nextFormatOptionsFromArgumentsAndFromTheCaller() {
        Translator translator = with("i18next", "{{n, number}}").current();

        assertThat(translator.text("key", Map.of("n", 1, "minimumFractionDigits", 2)))
                .isEqualTo("1.00");
        assertThat(translator.text("key", Map.of("n", 1, "formatParams", Map.of("n", Map.of("style", "percent")))))
                .isEqualTo("100%");
        assertThat(translator
                        .withFormats(Map.of("number", Map.of("maximumFractionDigits", 1)))
                        .withFormats(Map.of("number", Map.of("useGrouping", false)))
                        .text("key", 1234.56))
                .isEqualTo("1234.6");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            `a`: `{n, plural, one {one} other {{count}}}` => ICU
            `a`: `Hello {name}` => ICU
            `a`: `it''s` => ICU
            `a`: `{count, plural` => ICU
            `a`: `Type {name} for {{name}}`, `b`: `Save as {filename}` => I18NEXT
            `a`: `See $t(b)` => I18NEXT
            `a_one`: `One`, `a_other`: `Many`, `b`: `{filename}` => I18NEXT
            `a`: `{{name}}`, `b`: `{{x}} {{n; 1:one; default:many}}` => SVELTEKIT
            `a`: `{{n:number}}` => SVELTEKIT
            `a`: `{#b}bold{/b} {name}` => INLANG
            `$schema`: `https://inlang.com/schema/inlang-message-format`, `a`: `{name}` => INLANG
            """)
    void detectsTheSyntax(String members, Syntax expected) {
        Fixtures.write(folder, "en.json", "{" + members + "}");
        MessageStore store = Fixtures.store(Fixtures.in(folder, "en").build());

        assertThat(store.bundle(store.index().files().get(0)).syntax()).isEqualTo(expected);
    }

    @Test
    void letsTheDefaultLocaleDecideTheSyntaxOfEachNamespace() {
        Fixtures.write(
                folder,
                "en/a.json",
                "{`k`: `{{x}}`}",
                "es/a.json",
                "{`k`: `{x}`}",
                "en/b.json",
                "{`k`: `plain`}",
                "es/b.json",
                "{`k`: `{x}`}");
        Translator spanish = Fixtures.translator(Fixtures.in(folder, "en", "es").build(), "es");

        assertThat(spanish.text("a.k", Map.of("x", 1))).isEqualTo("{x}");
        assertThat(spanish.text("b.k", Map.of("x", 1))).isEqualTo("1");
    }

    static final class Shout implements ValueFormatter {

        @Override
        public String name() {
            return "Shout";
        }

        @Override
        public String format(Object value, Locale locale, Map<String, String> options) {
            return value.toString().toUpperCase(locale) + "!" + options;
        }
    }
}
