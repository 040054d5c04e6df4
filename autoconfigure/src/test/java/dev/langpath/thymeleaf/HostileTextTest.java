package dev.langpath.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.json.JsonMapper;

/** Neither a translator nor a visitor can run script, evaluate an expression, or reach outside the message. */
class HostileTextTest {

    private static final String SECRET = "s3cr3t";
    private static final int TRANSLATIONS = 400;
    private static final List<String> PIECES = List.of(("[[${secret}]]|[(${secret})]|[|[[|${secret}|]]|]|__${secret}__"
                    + "|[# th:text=\"${secret}\"/]|<b th:text=\"${secret}\">|<th:block th:utext=\"${secret}\"/>"
                    + "|<b data-th-text=\"${secret}\">|<!--/*/|/*/-->|<!--|<![CDATA[|&#91;|&lt;|<terms>|</terms>|<0>|</0>"
                    + "|<b>|</b>|</p>|</div>|<table>|<script>alert(1)</script>|<img src=x onerror=alert(1)>|<a href=\""
                    + "|<a title=\"|javascript:alert(1)|data:text/html,x|\">|\"|'|<|>|</a>| onclick=\"x\"|<textarea>"
                    + "|<svg>|<langpath-slot name=\"terms\">|text| ")
            .split("\\|"));

    private static Path folder;
    private static Templates templates;

    @BeforeContainer
    static void writeHostileTranslations() throws IOException {
        Random random = new Random(7);
        Map<String, String> messages = new HashMap<>(
                Map.of("plain", "<terms>{{v}}</terms>", "link", "<a href=\"{{v}}\" title=\"{{v}}\">{{v}}</a>"));
        for (int i = 0; i < TRANSLATIONS; i++) {
            messages.put(
                    "m" + i,
                    random.ints(8, -4, PIECES.size())
                            .mapToObj(piece -> piece < 0 ? "{{v}}" : PIECES.get(piece))
                            .collect(Collectors.joining()));
        }
        folder = Files.createTempDirectory("hostile");
        templates = new Templates(folder, "en.json", new JsonMapper().writeValueAsString(messages));
    }

    @AfterContainer
    static void close() throws IOException {
        templates.close();
        FileSystemUtils.deleteRecursively(folder);
    }

    @Provide
    Arbitrary<String> values() {
        return Arbitraries.of(PIECES).list().ofMaxSize(6).map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<String> keys() {
        return Arbitraries.oneOf(
                Arbitraries.integers().between(0, TRANSLATIONS - 1).map(i -> "m" + i),
                Arbitraries.of("link"),
                values());
    }

    @Provide
    Arbitrary<String> elements() {
        return Arbitraries.of(
                "<p i18n:html=\"${key}\" i18n:args=\"v=${v}\"><u i18n:slot=\"terms\"></u><u i18n:slot=\"0\"></u></p>",
                "<p th:inline=\"text\" i18n:html=\"${key}\" i18n:args=\"v=${v}\"><u i18n:slot=\"terms\"></u></p>",
                "<p i18n:text=\"${key}\" i18n:args=\"v=${v}\"></p>",
                "<p th:utext=\"${#i18n.html(key, {v: v})}\"></p>");
    }

    @Property(tries = 2000, seed = "7")
    void staysInertAndInsideItsElement(
            @ForAll("elements") String element, @ForAll("keys") String key, @ForAll("values") String value) {
        String html = render(element, key, value);
        Document page = Jsoup.parse(html);

        assertThat(html).doesNotContain(SECRET);
        assertThat(page.body().select("> div > *")).extracting(Element::tagName).containsExactly("p", "hr");
        assertThat(page.body().childNodeSize()).isOne();
        for (Element inner : page.select("p *")) {
            assertThat(inner.tagName()).isIn("a", "b", "u");
            assertThat(inner.attributes().asList())
                    .extracting(Attribute::getKey)
                    .isSubsetOf("href", "title");
            assertThat(inner.attr("href").strip())
                    .doesNotStartWith("javascript:")
                    .doesNotStartWith("data:");
        }
    }

    @Property(tries = 500, seed = "7")
    void anArgumentIsShownExactlyAsItIs(@ForAll("values") String value) {
        Element paragraph = Jsoup.parse(render(
                        "<p i18n:html=\"${key}\" i18n:args=\"v=${v}\"><u i18n:slot=\"terms\"></u></p>", "plain", value))
                .expectFirst("p");

        assertThat(paragraph.select("p *")).extracting(Element::tagName).containsExactly("u");
        assertThat(paragraph.wholeText()).isEqualTo(value);
    }

    private static String render(String element, String key, String value) {
        return templates.render(
                "en", "<div>" + element + "<hr></div>", Map.of("key", key, "v", value, "secret", SECRET));
    }
}
