package dev.langpath.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VisitTest {

    private final Browser browser = Browser.withoutScript(Site.shared("always").origin());

    @Test
    void aSpanishBrowserLandsInSpanishAndItsLinksStayThere() {
        browser.open("/dashboard");
        assertThat(browser.address()).isEqualTo("/es/dashboard");
        assertThat(browser.text("h1")).isEqualTo("Tus plantas");
        assertThat(browser.attributes(".pages a", "href")).containsExactly("/es", "/es/dashboard", "/es/acerca");

        browser.click(".pages a:last-child");
        assertThat(browser.address()).isEqualTo("/es/acerca");
        assertThat(browser.text("h1")).isEqualTo("Acerca de");
    }

    @Test
    void thePickerLeadsToTheSamePageAndQueryAndTheChoiceLasts() {
        browser.open("/dashboard?sort=name&q=a%26b").pick("English");
        assertThat(browser.address()).isEqualTo("/en/dashboard?sort=name&q=a%26b");
        assertThat(browser.text("h1")).isEqualTo("Your plants");

        browser.open("/");
        assertThat(browser.address()).isEqualTo("/en");
        assertThat(browser.text("h1")).isEqualTo("Every plant, watered on time");
    }

    @Test
    void theArabicPageRunsRightToLeft() {
        browser.open("/dashboard").click("a[hreflang=ar]");

        assertThat(browser.attributes("html", "lang")).containsExactly("ar");
        assertThat(browser.find("h1").getCssValue("direction")).isEqualTo("rtl");
        assertThat(browser.find(".brand").getRect().x)
                .isGreaterThan(browser.find(".pages").getRect().x);
    }

    @Test
    void theFormValidatesAndRedirectsInThePagesLanguage() {
        browser.open("/pl/dashboard").find("#count").clear();
        browser.click(".add button");
        assertThat(browser.text(".add")).contains("Podaj nazwę rośliny.", "Wybierz liczbę od 1 do 99.");
        assertThat(browser.text("#plants")).isEqualTo("22 rośliny");

        browser.find("#name").sendKeys("Paproć <i>");
        browser.find("#count").sendKeys("3");
        browser.click(".add button");
        assertThat(browser.address()).isEqualTo("/pl/dashboard");
        assertThat(browser.text(".notice")).isEqualTo("Dodano Paproć <i> do kolekcji.");
        assertThat(browser.text("#plants")).isEqualTo("25 roślin");
    }

    @Test
    void bothSwitchersFollowATranslatedPathname() {
        assertThat(browser.open("/about").pick("Polski").address()).isEqualTo("/pl/o-nas");
        assertThat(browser.click("a[hreflang=ja]").address()).isEqualTo("/ja/%E6%A6%82%E8%A6%81");
        assertThat(browser.text("h1")).isEqualTo("概要");
    }

    @Test
    void bothSwitchersFollowSlugsFromData() {
        assertThat(browser.open("/es/guides/luz?a=1").pick("日本語").text("h1")).isEqualTo("日当たり");
        assertThat(browser.click("a[hreflang=en]").address()).isEqualTo("/en/guides/light?a=1");

        browser.open("/en/guides/repotting");
        assertThat(browser.attributes(".langpath-switcher a", "href"))
                .containsExactly("/en/guides/repotting", "/es/guides/trasplante");
        assertThat(browser.attributes("link[hreflang]", "hreflang")).containsExactly("en", "es", "x-default");
    }

    @Test
    void aTranslationChoosesTheOrderOfItsLinks() {
        assertThat(browser.open("/en").attributes(".lead a", "href")).containsExactly("/en/dashboard", "/en/about");
        assertThat(browser.open("/ja").attributes(".lead a", "href"))
                .containsExactly("/ja/%E6%A6%82%E8%A6%81", "/ja/dashboard");
    }

    @Test
    void anErrorPageKeepsItsLanguageAndOffersNothingToSearchEngines() {
        browser.open("/pl/nothing");

        assertThat(browser.text("h1")).isEqualTo("Nie można wyświetlić tej strony");
        assertThat(browser.attributes("link[rel=canonical], link[hreflang]", "href"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "es", "pl", "ar", "ja"})
    void fitsAPhone(String tag) {
        for (String page : List.of("", "/dashboard")) {
            browser.resize(360).open("/" + tag + page);
            assertThat(browser.find("html").getDomProperty("scrollWidth"))
                    .isEqualTo(browser.find("html").getDomProperty("clientWidth"));
        }
    }
}
