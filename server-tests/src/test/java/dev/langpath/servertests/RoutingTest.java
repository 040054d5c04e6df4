package dev.langpath.servertests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.web.LocaleChangedEvent;
import dev.langpath.web.LocalizedUrls;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.LocaleResolver;

/** The default settings, with one translated path and one exclusion. */
class RoutingTest {

    private static final String SPANISH = "Accept-Language: es-MX,es;q=0.9";
    private static final String HTML = "Accept: text/html";

    private static Server server;

    @BeforeAll
    static void start() {
        server = Server.start(
                App.class,
                "langpath.routing.exclude=/where/hooks/**",
                "langpath.routing.pathnames[0].path=/about",
                "langpath.routing.pathnames[0].translations.es=/acerca");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void runsOnWhatTheBuildAskedFor() {
        assertThat(SpringBootVersion.getVersion()).isEqualTo(System.getProperty("tested.boot"));
        assertThat(((WebApplicationContext) server.context())
                        .getServletContext()
                        .getServerInfo())
                .containsIgnoringCase(System.getProperty("tested.server"));
        assertThat(System.getProperty("java.specification.version")).isEqualTo(System.getProperty("tested.java"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /pt-BR/where                    | 200 pt-BR /where
            /en                             | 200 en /
            /en/                            | 200 en /
            /es/acerca                      | 200 es /about
            /es/where/a%23b%20c             | 200 es /where/a%23b%20c
            /                               | 302 /es
            /where?a=1&b=%2f+               | 302 /es/where?a=1&b=%2f+
            /about                          | 302 /es/acerca
            /ES/about?a=1                   | 308 /es/acerca?a=1
            /pt-br/where                    | 308 /pt-BR/where
            /en/acerca                      | 308 /en/about
            /where?a=1&_locale=pt-BR        | 302 /pt-BR/where?a=1
            /es/acerca?_locale=en           | 302 /en/about
            /es/where?_locale=xx            | 200 es /where
            /fr/x                           | 302 /es/fr/x
            /estonia                        | 302 /es/estonia
            /where/john.doe                 | 302 /es/where/john.doe
            /vets.html                      | 302 /es/vets.html
            /api-keys                       | 302 /es/api-keys
            /api/where                      | 200 es /api/where
            /where/hooks/a                  | 200 es /where/hooks/a
            /css/site.css                   | 200 body { margin: 0 }
            /css/v1..2.css                  | 200 p { margin: 0 }
            /css/LICENSE                    | 200 free
            /es/api/where?a=1               | 307 /api/where?a=1
            /es/css/site.css                | 307 /css/site.css
            /es/error                       | 307 /error
            /es/sitemap-2.xml               | 307 /sitemap-2.xml
            /es/v3/api-docs                 | 307 /v3/api-docs
            /es/WEB-INF/web.xml             | 307 /WEB-INF/web.xml
            /en/go?to=/about                | 302 /en/about
            /es/go?to=/about                | 302 /es/acerca
            /es/go?to=/en/where             | 302 /en/where
            /es/go?to=/api/where            | 302 /api/where
            /es/owners/go?to=../about       | 302 /es/acerca
            /es/go?to=http://shop.test/     | 302 /es
            /es/go?to=http://other.test/a   | 302 http://other.test/a
            /es/moved                       | 301 /es/acerca
            /es/created                     | 201 /where/7
            /en/mail                        | 200 /es/acerca http://shop.test/es/acerca?a=1
            """)
    void answersASpanishBrowser(String target, String expected) {
        assertThat(server.get(target, SPANISH).summary()).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sec-Fetch-Dest: iframe    | Accept: image/png          | 302
            Sec-Fetch-Dest: empty     | Accept: text/html          | 302
            Sec-Fetch-Dest: empty     | HX-Boosted: true           | 302
            Sec-Fetch-Dest: empty     | Accept: TEXT/HTML          | 302
            Upgrade: h2c              | Accept: */*                | 302
            Upgrade: tcp              | Accept: */*                | 200
            User-Agent: curl          | Accept: */*                | 302
            Sec-Fetch-Dest: empty     | Accept: */*                | 200
            Sec-Fetch-Dest: image     | Accept: image/png,*/*;q=.8 | 200
            User-Agent: axios         | Accept: text/plain, */*    | 200
            HX-Request: true          | Accept: */*                | 200
            """)
    void redirectsOnlyNavigations(String first, String second, int status) {
        assertThat(server.get("/where", first, second).status()).isEqualTo(status);
    }

    @Test
    void servesAPostInPlaceInTheLanguageOfItsPage() {
        Reply reply = server.post(
                "/echo",
                "a=%41+b",
                "Referer: http://shop.test/pt-BR/where",
                "Cookie: LOCALE=es",
                "Content-Type: text/plain");
        assertThat(reply.body()).isEqualTo("pt-BR a=%41+b");
        assertThat(reply.header("Vary")).isEqualTo("Accept-Language, Cookie, Referer");
        assertThat(server.post("/where", "", "Referer: http://other.test/es/where")
                        .body())
                .isEqualTo("en /where");
        assertThat(server.get("/where", "Referer: http://shop.test/es/where").location())
                .isEqualTo("/en/where");
    }

    @Test
    void remembersOnlyALocaleThatDetectionWouldMiss() {
        Client browser = server.client(SPANISH);
        assertThat(browser.get("/es/where").header("Set-Cookie")).isNull();
        assertThat(browser.get("/en/where", "Sec-Purpose: prefetch").header("Set-Cookie"))
                .isNull();
        assertThat(browser.get("/en/where", "X-Moz: prefetch").header("Set-Cookie"))
                .isNull();
        assertThat(browser.post("/en/where", "").header("Set-Cookie")).isNull();
        Reply reply = browser.get("/en/where");
        assertThat(reply.header("Set-Cookie"))
                .startsWith("LOCALE=en; Path=/; Max-Age=31536000;")
                .endsWith("; HttpOnly; SameSite=Lax");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        assertThat(browser.get("/en/where").header("Set-Cookie")).isNull();
        assertThat(browser.get("/").location()).isEqualTo("/en");
    }

    @Test
    void keepsACookieOutOfSharedCaches() {
        assertThat(server.get("/es/cached", SPANISH).header("Cache-Control"))
                .isEqualTo("public, max-age=60, s-maxage=600");
        assertThat(server.get("/en/cached", SPANISH).header("Cache-Control")).isEqualTo("private, max-age=60");
    }

    @Test
    void tellsCachesWhatARedirectDependsOn() {
        assertThat(server.get("/where").header("Vary")).isEqualTo("Accept-Language, Cookie");
        assertThat(server.get("/ES/where").header("Cache-Control")).isEqualTo("max-age=3600");
        assertThat(server.get("/ES/where").header("Set-Cookie")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cookie: LOCALE=", "Cookie: LOCALE=%%%", "Cookie: LOCALE=fr", "Accept-Language: ;;q=x,-"})
    void ignoresABadHeader(String header) {
        assertThat(server.get("/", header).summary()).isEqualTo("302 /en");
    }

    @Test
    void readsAHeaderThatComesInSeveralLines() {
        assertThat(server.get("/", "Accept-Language: fr", "accept-language: es;q=0.5")
                        .location())
                .isEqualTo("/es");
    }

    @Test
    void publishesEachChangeOfLocale() {
        List<String> changes = server.context().getBean(App.class).changes;
        changes.clear();
        Client browser = server.client();
        browser.visit("/where?_locale=es");
        browser.visit("/es/where");
        assertThat(browser.get("/es/switch").summary()).isEqualTo("302 /pt-BR/where");
        assertThat(browser.cookies()).containsEntry("LOCALE", "pt-BR");
        assertThat(changes).containsExactly("en to es", "es to pt_BR");
    }

    @Test
    void localizesTheLinksOfATemplate() {
        assertThat(server.get(
                                "/es/links?to=/&to=/about%3Fa=1%23b&to=/en/x&to=/css/site.css&to=/api/x&to=//other.test/x&to=mailto:a@b.test&to=%23top&to=~/about")
                        .links())
                .containsExactly(
                        "/es",
                        "/es/acerca?a=1#b",
                        "/en/x",
                        "/css/site.css",
                        "/api/x",
                        "//other.test/x",
                        "mailto:a@b.test",
                        "#top",
                        "/about");
        assertThat(server.get("/es/owners/links?to=7/edit&to=../about&to=../css/site.css")
                        .links())
                .containsExactly("7/edit", "/es/acerca", "/css/site.css");
    }

    @Test
    void namesAPagesLanguageAndAlternates() {
        Reply page = server.get("/es/acerca?page=2&utm_source=mail", HTML);
        assertThat(page.header("Content-Language")).isEqualTo("es");
        assertThat(page.header("Link").split(", "))
                .containsExactly(
                        "<http://shop.test/en/about?page=2>; rel=\"alternate\"; hreflang=\"en\"",
                        "<http://shop.test/es/acerca?page=2>; rel=\"alternate\"; hreflang=\"es\"",
                        "<http://shop.test/pt-BR/about?page=2>; rel=\"alternate\"; hreflang=\"pt-BR\"",
                        "<http://shop.test/about?page=2>; rel=\"alternate\"; hreflang=\"x-default\"");
        assertThat(server.get("/es/cached", HTML).headers("Link")).hasSize(2).contains("</css/site.css>; rel=preload");
    }

    @ParameterizedTest
    @CsvSource({"/es/where, text/plain", "/es/missing, text/html", "/api/where, text/html"})
    void givesAlternatesOnlyToSuccessfulPages(String target, String type) {
        assertThat(server.get(target, "Accept: " + type).header("Link")).isNull();
    }

    @Test
    void leavesOutALinkHeaderThatAProxyWouldRefuse() {
        Reply page = server.get("/es/where?q=" + "a".repeat(600), HTML);
        assertThat(page.status()).isEqualTo(200);
        assertThat(page.header("Link")).isNull();
    }

    @RestController
    static class App {

        final List<String> changes = new CopyOnWriteArrayList<>();
        private final LocaleResolver resolver;
        private final LocalizedUrls urls;

        App(LocaleResolver resolver, LocalizedUrls urls) {
            this.resolver = resolver;
            this.urls = urls;
        }

        @EventListener
        void on(LocaleChangedEvent event) {
            changes.add(event.previous() + " to " + event.locale());
        }

        @PostMapping("/echo")
        String echo(HttpServletRequest request, @RequestBody String body) {
            return request.getLocale().toLanguageTag() + " " + body;
        }

        @GetMapping("/switch")
        void change(HttpServletRequest request, HttpServletResponse response) throws IOException {
            resolver.setLocale(request, response, Locale.forLanguageTag("pt"));
            response.sendRedirect("/where");
        }

        @GetMapping("/moved")
        ResponseEntity<Void> moved() {
            return ResponseEntity.status(301).location(URI.create("/about")).build();
        }

        @GetMapping("/created")
        ResponseEntity<Void> created() {
            return ResponseEntity.created(URI.create("/where/7")).build();
        }

        @GetMapping("/cached")
        ResponseEntity<String> cached() {
            return ResponseEntity.ok()
                    .header(HttpHeaders.CACHE_CONTROL, "public, max-age=60, s-maxage=600")
                    .header(HttpHeaders.LINK, "</css/site.css>; rel=preload")
                    .body("page");
        }

        @GetMapping("/mail")
        String mail() {
            Locale spanish = Locale.forLanguageTag("es");
            return urls.localize("/about", spanish) + " " + urls.absolute("/about?a=1", spanish);
        }
    }
}
