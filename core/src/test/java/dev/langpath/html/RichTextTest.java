package dev.langpath.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Fixtures;
import dev.langpath.Translations;
import dev.langpath.message.Rendering;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RichTextTest {

    private static Translations with(String message) {
        return Translations.builder()
                .supportedLocales("en")
                .locations()
                .syntax(message.contains("{#") ? "inlang" : "i18next")
                .loader((locale, namespace) -> Map.of("key", message))
                .build();
    }

    private static String html(String message, String value) {
        try (Translations translations = with(message)) {
            return translations.current().html("key", Map.of("x", value));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '~', textBlock = """
            <b>{{x}}</b> &amp; a < b => <i>'&" => <b>&lt;i&gt;&#39;&amp;&quot;</b> &amp; a &lt; b
            <a title={{x}}>t</a> => a onclick=b => <a title="a onclick=b">t</a>
            <a href="{{x}}">t</a> => https://example.com/?a=1&b=2 => <a href="https://example.com/?a=1&amp;b=2">t</a>
            <a href="/find?q={{x}}">t</a> => a&b c => <a href="/find?q=a%26b%20c">t</a>
            <a href="mailto:{{x}}">t</a> => a@example.com => <a href="mailto:a@example.com">t</a>
            <a href="{{x}}">t</a> => JaVa\tScript:alert(1) => <a>t</a>
            <a href="{{x}}:text/html,a">t</a> => data => <a>t</a>
            <a href="java&#115;cript:{{x}}">t</a> => 1 => <a>t</a>
            <{{x}}>t => script => &lt;script&gt;t
            a<script>{{x}}</script><img src=x onerror=y><b onclick=z style=s>b => 1 => a<b>b</b>
            </p></div><i>open<br> => 1 => <i>open<br></i>
            <0>zero</0> <terms>terms</terms><1/> => 1 => zero terms
            {#b}{x}{/b}{#br/} => <b> => <b>&lt;b&gt;</b><br>
            """)
    void keepsArgumentsTextAndTranslatorsHarmless(String message, String value, String expected) {
        assertThat(html(message, value)).isEqualTo(expected);
    }

    @Test
    void showsAMissingKeyAsText() {
        try (Translations translations = with("x")) {
            assertThat(translations.current().html("<a href='/x'>y</a> < z")).isEqualTo("y &lt; z");
        }
    }

    @Test
    void leavesSlotsOpenWhateverTheirNames() {
        try (Translations translations = with("<b><link>{{x}}</link></b><0/><other>")) {
            assertThat(Fixtures.store(translations)
                            .messages(Locale.ENGLISH)
                            .richText("key", null, new Object[] {"<0>"}, Rendering.PLAIN, Set.of("link", "0")))
                    .containsExactly(
                            new Fragment.Html("<b>"),
                            new Fragment.Slot("link", List.of(new Fragment.Html("&lt;0&gt;"))),
                            new Fragment.Html("</b>"),
                            new Fragment.Slot("0", List.of()));
        }
    }

    @Provide
    Arbitrary<String> hostile() {
        return Arbitraries.of(
                        "<",
                        ">",
                        "</",
                        "/>",
                        "\"",
                        "'",
                        "=",
                        " ",
                        "\t",
                        "\0",
                        "&",
                        "&#106;",
                        "&colon;",
                        ":",
                        "{{x}}",
                        "a",
                        "b",
                        "<a href=",
                        "<a href=\"",
                        "<b ",
                        "</a>",
                        "</p>",
                        "<p>",
                        "javascript",
                        "data:",
                        "onclick",
                        "script",
                        "<svg>",
                        "<math>",
                        "<style>",
                        "<textarea>",
                        "<table>",
                        "<!--",
                        "-->",
                        "<![CDATA[",
                        "<0>",
                        "\uFDD00\uFDD1",
                        "<noscript>")
                .list()
                .ofMaxSize(14)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "7", tries = 1500)
    void nothingGeneratedRunsScriptOrLeavesItsElement(
            @ForAll("hostile") String message, @ForAll("hostile") String value) {
        Element body =
                Jsoup.parse("<p>" + html("x" + message, value) + "</p><hr>").body();

        assertThat(body.childNodes()).extracting(node -> node.nodeName()).containsExactly("p", "hr");
        for (Element element : body.select("p *")) {
            assertThat(HtmlPolicy.DEFAULT.tags()).contains(element.normalName());
            assertThat(element.attributes())
                    .allMatch(attribute -> HtmlPolicy.DEFAULT.attributes().contains(attribute.getKey()));
            assertThat(element.attr("href").replaceAll("[\\t\\n\\r]", "").trim())
                    .doesNotStartWith("javascript:")
                    .doesNotStartWith("data:");
        }
    }

    @Property(seed = "8", tries = 300)
    void anArgumentReadsBackAsItWasGiven(@ForAll("hostile") String generated) {
        String value = generated.replace("\0", "");
        Element bold = Jsoup.parse(html("<b title='{{x}}'>{{x}}</b>", value)).selectFirst("b");

        assertThat(List.of(bold.wholeText(), bold.attr("title"))).containsOnly(value);
    }
}
