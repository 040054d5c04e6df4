package dev.langpath.servertests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.web.LocaleDetector;
import dev.langpath.web.LocalizedPage;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** What the other prefix modes, domains, detectors and pages from data add on the wire. */
class StrategiesTest {

    private static final String SPANISH = "Accept-Language: es";
    private static final Locale ES = Locale.forLanguageTag("es");

    @ParameterizedTest
    @CsvSource({"as-needed, /en/where?a=1", "never, /where?a=1&_locale=en"})
    void aSpanishBrowserSwitchesToTheDefaultLanguageAndStays(String mode, String switchUrl) {
        try (Server server = Server.start(Blog.class, "langpath.routing.prefix=" + mode)) {
            Client browser = server.client(SPANISH);
            assertThat(browser.visit("/where").body()).isEqualTo("es /where");
            String link = browser.visit("/english").links().get(0);
            assertThat(server.client(SPANISH).visit(link).body()).isEqualTo("en /where");

            Reply page = browser.visit(switchUrl);
            assertThat(browser.get("/english").links()).containsExactly("/where");
            assertThat(page.target()).isEqualTo("/where?a=1");
            assertThat(page.body()).isEqualTo("en /where");
            assertThat(page.header("Vary")).isEqualTo("Accept-Language, Cookie");
            assertThat(browser.get("/links?to=/about").links()).containsExactly("/about");
            assertThat(server.post("/api/where", "", SPANISH, "Referer: http://shop.test/")
                            .body())
                    .startsWith("es ");
            assertThat(server.get(switchUrl, SPANISH).header("Cache-Control")).isEqualTo("no-store");

            Reply prefetched = server.get(switchUrl, SPANISH, "Sec-Purpose: prefetch");
            assertThat(prefetched.summary()).isEqualTo("200 en /where");
            assertThat(prefetched.header("Set-Cookie")).isNull();
            assertThat(prefetched.header("Cache-Control")).isEqualTo("no-store");
        }
    }

    @Test
    void withoutACookieLinksCarryTheChoice() {
        try (Server server =
                Server.start(Blog.class, "langpath.routing.prefix=as-needed", "langpath.cookie.enabled=false")) {
            Reply page = server.get("/en/links?to=/about", SPANISH);
            assertThat(page.links()).containsExactly("/en/about");
            assertThat(page.header("Set-Cookie")).isNull();
            assertThat(server.get("/links?to=/about").links()).containsExactly("/about");
        }
    }

    @Test
    void eachLocaleLivesOnItsDomain() {
        try (Server server = Server.start(
                Blog.class,
                "server.servlet.context-path=/shop",
                "langpath.routing.prefix=as-needed",
                "langpath.routing.base-url=https://shop.test",
                "langpath.routing.domains[0].host=shop.test",
                "langpath.routing.domains[0].locales=en,pt-BR",
                "langpath.routing.domains[1].host=tienda.test",
                "langpath.routing.domains[1].locales=es")) {
            assertThat(server.get("/shop/es/where?a=1").summary()).isEqualTo("308 https://tienda.test/shop/where?a=1");
            assertThat(server.get("/shop/where", SPANISH).summary()).isEqualTo("200 en /shop/where");
            assertThat(server.get("/shop/es/where", "Host: localhost").summary())
                    .isEqualTo("200 es /shop/where");
            Reply page = server.get("/shop/where", "Host: tienda.test", "Accept: text/html");
            assertThat(page.body()).isEqualTo("es /shop/where");
            assertThat(page.header("Link"))
                    .contains("<https://tienda.test/shop/where>", "<https://shop.test/shop/pt-BR/where>")
                    .isEqualTo(server.get("/shop/where", "Accept: text/html").header("Link"));
        }
    }

    @Test
    void withoutPrefixesEachDomainsDefaultIsAnAlternate() {
        try (Server server = Server.start(
                Blog.class,
                "langpath.routing.prefix=never",
                "langpath.routing.domains[0].host=shop.test",
                "langpath.routing.domains[0].locales=en,pt-BR",
                "langpath.routing.domains[1].host=tienda.test",
                "langpath.routing.domains[1].locales=es")) {
            assertThat(server.get("/where", "Accept: text/html").header("Link").split(", "))
                    .containsExactly(
                            "<http://shop.test/where>; rel=\"alternate\"; hreflang=\"en\"",
                            "<http://tienda.test/where>; rel=\"alternate\"; hreflang=\"es\"",
                            "<http://shop.test/where>; rel=\"alternate\"; hreflang=\"x-default\"");
        }
    }

    @Test
    void aDetectorComesAfterTheCookieAndKeepsItsPagesOutOfSharedCaches() {
        try (Server server = Server.start(Country.class, "langpath.routing.prefix=never")) {
            Reply page = server.get("/where", "X-Country: BR", SPANISH);
            assertThat(page.body()).isEqualTo("pt-BR /where");
            assertThat(page.header("Cache-Control")).isEqualTo("no-store");
            assertThat(server.get("/where", "X-Country: BR", "Cookie: LOCALE=es")
                            .body())
                    .isEqualTo("es /where");
            assertThat(server.get("/where", SPANISH).body()).isEqualTo("es /where");
        }
    }

    @Test
    void aDetectorMayAskForTheCurrentLocale() {
        try (Server server = Server.start(Circular.class)) {
            assertThat(server.get("/api/where", SPANISH).body()).isEqualTo("en /api/where");
        }
    }

    @Test
    void aPseudoLocaleIsReachedOnlyByItsUrl() {
        try (Server server = Server.start(Blog.class, "langpath.supported-locales=es,en-XA")) {
            Reply page = server.get("/en-XA/where", "Accept: text/html");
            assertThat(page.body()).isEqualTo("en-XA /where");
            assertThat(page.header("Link")).contains("/es/where").doesNotContain("en-XA");
            assertThat(page.header("Set-Cookie")).isNull();
            assertThat(server.get("/", "Accept-Language: en-XA", "Cookie: LOCALE=en-XA")
                            .location())
                    .isEqualTo("/es");
            assertThat(server.get("/", "Cookie: LOCALE=en").location()).isEqualTo("/es");
        }
    }

    @Test
    void aPageFromDataNamesItsVersions() {
        try (Server server = Server.start(
                Blog.class,
                "langpath.routing.pathnames[0].path=/posts/{slug}",
                "langpath.routing.pathnames[0].translations.es=/entradas/{slug}")) {
            Reply page = server.get("/es/entradas/hola?utm_source=a", "Accept: text/html");
            assertThat(page.body())
                    .isEqualTo(
                            "http://shop.test/es/entradas/hola [/en/posts/hello?utm_source=a, /es/entradas/hola?utm_source=a, /pt-BR]");
            assertThat(page.header("Link").split(", "))
                    .containsExactly(
                            "<http://shop.test/en/posts/hello>; rel=\"alternate\"; hreflang=\"en\"",
                            "<http://shop.test/es/entradas/hola>; rel=\"alternate\"; hreflang=\"es\"",
                            "<http://shop.test/en/posts/hello>; rel=\"alternate\"; hreflang=\"x-default\"");
        }
    }

    @RestController
    static class Blog {

        @GetMapping("/posts/{slug}")
        String post(@PathVariable String slug, LocalizedPage page) {
            Map<Locale, String> slugs = slugsOfPost(slug);
            page.setLocales(slugs.keySet());
            slugs.forEach((locale, translated) -> page.setPath(locale, "/posts/" + translated));
            return page.canonicalUrl() + " "
                    + Stream.of("en", "es", "pt-BR")
                            .map(Locale::forLanguageTag)
                            .map(page::switchUrl)
                            .toList();
        }

        private static Map<Locale, String> slugsOfPost(String slug) {
            Map<Locale, String> slugs = Map.of(Locale.ENGLISH, "hello", ES, "hola");
            return slugs.containsValue(slug) ? slugs : Map.of();
        }
    }

    static class Circular {

        @Bean
        LocaleDetector current() {
            return request -> LocaleContextHolder.getLocale();
        }
    }

    static class Country {

        @Bean
        LocaleDetector country() {
            return request -> "BR".equals(request.getHeader("X-Country")) ? Locale.forLanguageTag("pt-BR") : null;
        }
    }
}
