package dev.langpath.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langpath.locale.SupportedLocales;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathnamesTest {

    private static final List<String> ENTRIES = List.of(
            "/posts/{*rest} > /archivo/{*rest}",
            "/posts/{slug} > /entradas/{slug}",
            "/posts/{id:\\d+} > /numero/{id}",
            "/posts/new > /entradas/nueva",
            "/flights/{from}-{to} > /vuelos/a-{to}-desde-{from}",
            "/stoc/{*rest} > /existencias/{*rest}",
            "/year > /año");

    @ParameterizedTest
    @CsvSource({
        "/posts/new, /es/entradas/nueva",
        "/posts/7, /es/numero/7",
        "/posts/hello, /es/entradas/hello",
        "/posts/a/b, /es/archivo/a/b",
        "/posts/a%2Fb%23c%25d, /es/entradas/a%2Fb%23c%25d",
        "/flights/MAD-LIS, /es/vuelos/a-LIS-desde-MAD",
        "/flights/a%2Fb-%25, /es/vuelos/a-%25-desde-a%2Fb",
        "/stoc, /es/existencias",
        "/stock, /es/stock",
        "/year, /es/a%C3%B1o"
    })
    void translatesByTheMostSpecificPatternInAnyOrder(String canonical, String spanish) {
        List<String> entries = new ArrayList<>(ENTRIES);
        for (int i = 0; i < 2; i++) {
            Router router = Settings.router(entries.toArray(String[]::new));
            assertThat(Navigation.answer(router, canonical, "es")).isEqualTo("302 " + spanish);
            assertThat(Navigation.answer(router, spanish, "en")).isEqualTo("es " + canonical);
            assertThat(Navigation.answer(router, spanish + "?_locale=en", "es")).isEqualTo("302 /en" + canonical);
            Collections.reverse(entries);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/es/a%C3%B1o", "/es/a%c3%b1o", "/es/an%CC%83o"})
    void readsEitherNormalFormAndHexCase(String url) {
        assertThat(Navigation.answer(Settings.router("/year > /año"), url, "en"))
                .isEqualTo("es /year");
    }

    @ParameterizedTest
    @CsvSource({
        "7/edit, /es/owners/7/edit",
        "../year, /es/a%C3%B1o",
        "?page=2, ?page=2",
        "list?a=1, /es/gente/propietarios?a=1"
    })
    void aRelativeLinkOnATranslatedPageReachesItsTarget(String link, String expected) {
        Router router = Settings.router("/owners/list > /gente/propietarios", "/year > /año");
        Locale spanish = Locale.forLanguageTag("es");
        RoutedPage page = new RoutedPage(
                router, Navigation.to(router, "/es/gente/propietarios", spanish), "/owners/list", () -> spanish);
        assertThat(page.link(link)).isEqualTo(expected);
    }

    @Test
    void namesBothEntriesOfACollision() {
        assertThatThrownBy(() -> Settings.router("/about > /info", "/help > /info"))
                .hasMessage("langpath.routing.pathnames[0] (/about) and langpath.routing.pathnames[1] (/help) are both"
                        + " '/info' in es. Translate one of them differently.");
    }

    @Test
    void refusesATranslationThatCompletesAnotherPrefix() {
        assertThatThrownBy(() -> Settings.router("prefixes.es=eu", "prefixes.en=eu/en", "/in/{*rest} > /en/{*rest}"))
                .hasMessageStartingWith(
                        "In es, langpath.routing.pathnames[0] (/in/{*rest}) starts with '/eu/en', which reads as en.");
    }

    @Test
    void refusesATranslationWithOtherVariables() {
        assertThatThrownBy(() -> Settings.router("/posts/{id} > /entradas/{slug}"))
                .hasMessage(
                        "The es translation of langpath.routing.pathnames[0] (/posts/{id}) is '/entradas/{slug}', with"
                                + " the variables [slug], but '/posts/{id}' has [id]. Use the same variables in both.");
    }

    @Test
    void findsAnyOfAThousandPathnamesInThirtyLocales() {
        List<String> tags = Stream.of(Locale.getISOLanguages()).limit(30).toList();
        List<RoutingProperties.Pathname> entries = IntStream.range(0, 1000)
                .mapToObj(i -> new RoutingProperties.Pathname(
                        "/page" + i, tags.stream().collect(Collectors.toMap(tag -> tag, tag -> "/" + tag + i)), null))
                .toList();
        Pathnames pathnames = new Pathnames(SupportedLocales.of(tags, null), entries, (key, locale) -> null);
        for (String tag : tags) {
            assertThat(pathnames.localize("/page999", Locale.forLanguageTag(tag)))
                    .isEqualTo("/" + tag + 999);
            assertThat(pathnames.resolve("/" + tag + 500, Locale.forLanguageTag(tag)))
                    .isEqualTo("/page500");
        }
    }
}
