package dev.langpath.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In every prefix mode, a Spanish browser can get to the default language and stay there. */
class PrefixModesTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            always,    /es/acerca?a=1, /en/about?a=1, /en/dashboard
            as-needed, /es/acerca?a=1, /about?a=1,    /dashboard
            never,     /acerca?a=1,    /about?a=1,    /dashboard
            """)
    void byLinkOrPickerWithoutScript(String mode, String spanish, String english, String later) {
        for (Consumer<Browser> toEnglish : List.<Consumer<Browser>>of(
                browser -> browser.click("a[hreflang=en]"), browser -> browser.pick("English"))) {
            Browser browser = Browser.withoutScript(Site.shared(mode).origin());
            assertThat(browser.open("/about?a=1").address()).isEqualTo(spanish);

            toEnglish.accept(browser);
            assertThat(browser.address()).isEqualTo(english);
            assertThat(browser.text("h1")).isEqualTo("About");

            assertThat(browser.click(".pages a:first-child").text("h1")).startsWith("Every plant");
            assertThat(browser.open("/dashboard").address()).isEqualTo(later);
            assertThat(browser.text("h1")).isEqualTo("Your plants");
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            always,    /es/acerca?a=1, /en/about?a=1, /ar/about?a=1
            as-needed, /es/acerca?a=1, /about?a=1,    /ar/about?a=1
            never,     /acerca?a=1,    /about?a=1,    /about?a=1
            """)
    void withoutAPageLoadAndBackAgain(String mode, String spanish, String english, String arabic) {
        Browser browser = Browser.withScript(Site.shared(mode).origin()).open("/about?a=1");
        browser.driver().executeScript("window.neverUnloaded = true");

        assertThat(state(browser.click("a[hreflang=en]"))).containsExactly(english, "About", "en", "ltr", "en");
        assertThat(state(browser.click("a[hreflang=ar]"))).containsExactly(arabic, "من نحن", "ar", "rtl", "ar");
        assertThat(state(browser.back())).containsExactly(english, "About", "en", "ltr", "en");
        assertThat(state(browser.back())).containsExactly(spanish, "Acerca de", "es", "ltr", "es");
        assertThat(state(browser.forward())).containsExactly(english, "About", "en", "ltr", "en");
        assertThat(browser.driver().getTitle()).isEqualTo("About · Fernery");
        assertThat(browser.attributes("link[rel=canonical]", "href")).containsExactly(browser.origin() + english);
        assertThat(browser.driver().executeScript("return window.neverUnloaded"))
                .isEqualTo(true);
    }

    private static List<String> state(Browser browser) {
        return Arrays.asList(
                browser.address(),
                browser.text("h1"),
                browser.find("html").getDomAttribute("lang"),
                browser.find("html").getDomAttribute("dir"),
                browser.remembered());
    }
}
