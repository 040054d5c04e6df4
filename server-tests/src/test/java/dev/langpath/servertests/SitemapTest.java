package dev.langpath.servertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.langpath.sitemap.SitemapPage;
import dev.langpath.sitemap.SitemapSource;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

class SitemapTest {

    private static final Locale SPANISH = Locale.forLanguageTag("es");

    private static Server server;

    @Controller
    static class Application implements WebMvcConfigurer, SitemapSource {

        volatile Supplier<Stream<SitemapPage>> data = Stream::empty;

        @Override
        public Stream<SitemapPage> pages() {
            return data.get();
        }

        @Override
        public void addViewControllers(ViewControllerRegistry registry) {
            registry.addViewController("/docs/view").setViewName("links");
            registry.addRedirectViewController("/docs/old", "/docs/view");
        }

        @GetMapping({"/docs", "/admin", "/docs/draft", "/docs/raw", "/docs/by/{id}"})
        String page(@RequestParam(defaultValue = "1") int page) {
            return "links";
        }

        @GetMapping("/docs/search")
        String search(@RequestParam String query) {
            return "links";
        }

        @PostMapping("/docs/send")
        String send() {
            return "links";
        }

        @GetMapping("/docs/data")
        @ResponseBody
        List<String> data() {
            return List.of();
        }
    }

    @BeforeAll
    static void start() {
        server = start(
                "langpath.routing.pathnames[0].path=/docs", "langpath.routing.pathnames[0].translations.es=/guía");
    }

    private static Server start(String... properties) {
        return Server.start(
                Application.class,
                Stream.concat(
                                Stream.of(
                                        "langpath.supported-locales=en,es,en-XA",
                                        "langpath.sitemap.include=/docs/**",
                                        "langpath.sitemap.exclude=/docs/draft",
                                        "langpath.routing.exclude=/docs/raw"),
                                Arrays.stream(properties))
                        .toArray(String[]::new));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static void list(Supplier<Stream<SitemapPage>> pages) {
        server.context().getBean(Application.class).data = pages;
    }

    private static Document xml(Reply reply) {
        assertThat(reply.header("Content-Type")).startsWith("application/xml");
        return Jsoup.parse(reply.body(), Parser.xmlParser());
    }

    @Test
    void listsOnlyIncludedPagesAndThoseFromData() {
        list(() -> Stream.of(
                SitemapPage.of(Map.of(SPANISH, "/blog/a&b")).withLastModified(Instant.parse("2026-01-02T03:04:05.6Z")),
                SitemapPage.of("/api/orders"),
                SitemapPage.of("/docs/draft")));
        Reply reply = server.get("/sitemap.xml");

        assertThat(xml(reply).select("urlset > url > loc").eachText())
                .containsExactlyInAnyOrder(
                        "http://shop.test/en/docs",
                        "http://shop.test/es/gu%C3%ADa",
                        "http://shop.test/en/docs/view",
                        "http://shop.test/es/docs/view",
                        "http://shop.test/es/blog/a&b");
        assertThat(reply.body())
                .doesNotContain("en-XA")
                .contains("a&amp;b</loc><lastmod>2026-01-02T03:04:05Z</lastmod>")
                .contains("""
                        <url><loc>http://shop.test/es/gu%C3%ADa</loc>\
                        <xhtml:link rel="alternate" hreflang="en" href="http://shop.test/en/docs"/>\
                        <xhtml:link rel="alternate" hreflang="es" href="http://shop.test/es/gu%C3%ADa"/>\
                        <xhtml:link rel="alternate" hreflang="x-default" href="http://shop.test/docs"/></url>""");
        assertThat(server.get("/sitemap-2.xml").status()).isEqualTo(404);
    }

    @Test
    void splitsAtFiftyThousandUrls() {
        list(() -> IntStream.range(0, 49_997).mapToObj(i -> SitemapPage.of(Map.of(SPANISH, "/p/" + i))));

        assertThat(xml(server.get("/sitemap.xml"))
                        .select("sitemapindex > sitemap > loc")
                        .eachText())
                .containsExactly("http://shop.test/sitemap-1.xml", "http://shop.test/sitemap-2.xml");
        assertThat(server.get("/sitemap-1.xml")
                        .body()
                        .lines()
                        .filter(line -> line.startsWith("<url>"))
                        .count())
                .isEqualTo(50_000);
        assertThat(xml(server.get("/sitemap-2.xml")).select("loc")).hasSize(1);
        assertThat(server.get("/sitemap-3.xml").status()).isEqualTo(404);
    }

    @Test
    void splitsEarlierWhenAFileWouldPassFiftyMegabytes() {
        String path = "/" + "x".repeat(2000);
        list(() -> Stream.generate(() -> SitemapPage.of(path)).limit(3200));

        assertThat(xml(server.get("/sitemap.xml")).select("sitemap")).hasSize(2);
    }

    @Test
    void aPathThatIsNoneIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SitemapPage.of("https://other.test/"))
                .withMessageContaining("is not a page's path");
    }

    @Test
    void eachDomainListsItsOwnPages() {
        try (Server domains = start(
                "langpath.routing.prefix=as-needed",
                "langpath.routing.domains[0].host=shop.test",
                "langpath.routing.domains[0].locales=en,en-XA",
                "langpath.routing.domains[1].host=tienda.test",
                "langpath.routing.domains[1].locales=es")) {
            Document spanish = xml(domains.get("/sitemap.xml", "Host: tienda.test"));

            assertThat(spanish.select("loc").eachText())
                    .containsExactly("http://tienda.test/docs", "http://tienda.test/docs/view");
            assertThat(spanish.select("[hreflang=en]").attr("href")).isEqualTo("http://shop.test/docs");
        }
    }

    @Test
    void aPageThatWritesItsOwnBodyIsListedWhenNamed() {
        try (Server named = start("langpath.sitemap.include=/vets.html,/docs/search")) {
            assertThat(xml(named.get("/sitemap.xml")).select("loc").eachText())
                    .containsExactly("http://shop.test/en/vets.html", "http://shop.test/es/vets.html");
        }
    }

    @Test
    void withoutPrefixesEachPageIsListedOnceUnderTheBaseUrl() {
        try (Server never = start("langpath.routing.prefix=never", "langpath.routing.base-url=https://public.test")) {
            assertThat(xml(never.get("/sitemap.xml")).select("loc").eachText())
                    .containsExactly("https://public.test/docs", "https://public.test/docs/view");
        }
    }
}
