package dev.langpath.locale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.NumericChars;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SupportedLocalesTest {

    private static final SupportedLocales SUPPORTED = SupportedLocales.of(List.of("en", "es", "de", "ar-XB"), null);

    @TestFactory
    Stream<DynamicTest> negotiatesAsTheVectorsSay() {
        JsonNode vectors =
                JsonMapper.shared().readTree(getClass().getResourceAsStream("/conformance/negotiation.json"));
        return vectors.valueStream()
                .map(vector -> DynamicTest.dynamicTest(vector.toString(), () -> {
                    SupportedLocales locales = SupportedLocales.of(
                            vector.get("supported")
                                    .valueStream()
                                    .map(JsonNode::asString)
                                    .toList(),
                            vector.get("default").asString());
                    Locale chosen = Objects.requireNonNullElse(
                            locales.negotiate(vector.get("header").asString()), locales.defaultLocale());
                    assertThat(chosen.toLanguageTag())
                            .isEqualTo(vector.get("expected").asString());
                }));
    }

    @Property(seed = "1", tries = 2000)
    void malformedPartsNeverHideAGoodOne(
            @ForAll @AlphaChars @NumericChars @Chars({'-', '_', ';', '=', '.', '*', ' ', '@'}) String noise) {
        assertThat(SUPPORTED.negotiate("es," + noise)).isEqualTo(Locale.forLanguageTag("es"));
        assertThat(SUPPORTED.negotiate(noise + ",de;q=0.5"))
                .isIn(Locale.GERMAN, Locale.ENGLISH, Locale.forLanguageTag("es"), null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "en en-GB es es-419 pt-BR pt-PT fr-CA de",
                "zh-Hant zh-CN sr-Latn nb he id fil ru",
                "zh-TW sr pa-Arab uz hi no"
            })
    void cuttingAVisitorsTagDownChangesNoMatch(String supported) {
        SupportedLocales locales = SupportedLocales.of(List.of(supported.split(" ")), null);
        Stream<String> known = Stream.of(ULocale.getAvailableLocales()).map(ULocale::toLanguageTag);

        assertThat(Stream.concat(
                        known,
                        Stream.of("iw", "in-ID", "tl", "sh", "zh-cmn-Hans-CN", "en-UK", "de-DE-1996", "es-u-nu-arab")))
                .filteredOn(tag -> !Objects.equals(locales.match(tag), locales.match(Locale.forLanguageTag(tag))))
                .isEmpty();
    }

    @Test
    void makesFewLocalesHoweverManyTagsArrive() {
        VisitorTags tags = new VisitorTags(SUPPORTED.all(), language -> SUPPORTED.match(language) != null);
        Random random = new Random(1);
        IntFunction<String> word =
                length -> new String(random.ints(length, 'a', 'z' + 1).toArray(), 0, length);

        assertThat(Stream.generate(() -> word.apply(2) + "-" + word.apply(4) + "-" + word.apply(6))
                        .limit(50_000)
                        .map(tags::read)
                        .distinct()
                        .count())
                .isBetween(2L, 100L);
    }

    @Test
    void readsOnlyTheStartOfAHugeHeader() {
        assertThat(SUPPORTED.negotiate("de;q=0.1," + "th,".repeat(5000) + "es")).isEqualTo(Locale.GERMAN);
    }

    @Test
    void neverDetectsAPseudoLocale() {
        assertThat(SUPPORTED.negotiate("ar-XB, ar")).isNull();
    }

    @Test
    void readsYamlsFalseAsNorwegian() {
        assertThat(SupportedLocales.of(List.of("en", "false"), "false")
                        .defaultLocale()
                        .toLanguageTag())
                .isEqualTo("no");
    }

    @ParameterizedTest
    @CsvSource({"pt_BR, pt-BR", "pt-br, pt-BR", "sr@latin, sr-Latn", "zh_Hans, zh-Hans", "ca@valencia, ca-valencia"})
    void readsEverySpellingOfATag(String spelling, String tag) {
        assertThat(LocaleTags.parse(spelling)).isEqualTo(Locale.forLanguageTag(tag));
    }

    @Test
    void namesTheFixForAWrongSetting() {
        assertThatThrownBy(() -> SupportedLocales.of(List.of("english"), null))
                .hasMessage(
                        "langpath.supported-locales has 'english', which is not a language tag. Write a tag such as en, pt-BR or zh-Hant.");
        assertThatThrownBy(() -> SupportedLocales.of(List.of("pt-BR", "pt_br"), null))
                .hasMessage(
                        "langpath.supported-locales has 'pt_br', but pt-BR is already listed. Remove one of the two.");
        assertThatThrownBy(() -> SupportedLocales.of(List.of("en", "es"), "fr"))
                .hasMessage(
                        "langpath.default-locale is 'fr', which is not among supported-locales [en, es]. Add it, or choose one of those.");
    }
}
