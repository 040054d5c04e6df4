package dev.langpath.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.support.ui.ExpectedConditions;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

class MessagesInTheBrowserTest {

    private static Site site;

    static class TestPages implements WebMvcConfigurer {

        @Override
        public void addViewControllers(ViewControllerRegistry registry) {
            registry.addViewController("/i18next").setViewName("i18next");
            registry.addViewController("/hostile").setViewName("hostile");
        }
    }

    @BeforeAll
    static void start() {
        site = Site.start(
                "--spring.main.sources=" + TestPages.class.getName(),
                "--langpath.messages.locations=classpath:scripted/,classpath:i18n/",
                "--langpath.messages.publish=cart");
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @ParameterizedTest
    @CsvSource({"en, 22 items, 5 boxes", "pl, 22 rzeczy (kilka), 5 pudełek"})
    void i18nextGivesTheTextThatTheServerRendered(String tag, String items, String boxes) {
        Browser browser = Browser.withScript(site.origin()).open("/" + tag + "/i18next");
        new WebDriverWait(browser.driver(), Duration.ofSeconds(30)).until(ExpectedConditions.titleIs("Translated"));

        assertThat(browser.texts(".browser"))
                .hasSize(35)
                .contains(items, boxes, "Only in English", "22 bags")
                .isEqualTo(browser.texts(".server"));
    }

    @Test
    void hostileTranslationsAndArgumentsStayTextInChromium() {
        List<String> values = List.of(
                "<img src=x onerror=document.title='harmed'>",
                "javascript:document.title='harmed'",
                "\" onfocus=\"document.title='harmed'\" autofocus=\"",
                "</u><terms>[[${7 * 191}]]");
        Browser browser = Browser.withScript(site.origin())
                .open(values.stream()
                        .map(value -> "value=" + URLEncoder.encode(value, StandardCharsets.UTF_8))
                        .collect(Collectors.joining("&", "/en/hostile?", "")));

        assertThat(browser.driver().getTitle()).isEqualTo("Unharmed");
        assertThat(browser.texts("p:first-child > u")).isEqualTo(values);
        assertThat(browser.texts("body > div > p")).hasSize(32).noneMatch(text -> text.contains("1337"));
        assertThat(browser.texts("body > footer")).containsExactly("End");
        assertThat(browser.texts("p :not(a, b, i, u), [onclick], [onfocus]")).isEmpty();
        assertThat(browser.driver().executeScript("return [...new Set([...document.links].map(a => a.protocol))]"))
                .isEqualTo(List.of("http:"));
    }
}
