package dev.langpath.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageAttributesTest {

    private static Templates templates;

    @BeforeAll
    static void writeCatalogs(@TempDir Path folder) {
        templates = new Templates(
                folder, "en/common.json", """
                {"hello": "Hello, {name}", "pair": "{a} & {b}", "three": "{a}{b}{c}", "all": "{all, list}",
                 "items": "{count, plural, one {# item} other {# items}}", "state": {"on": "On"},
                 "accept": "Accept the <terms>terms</terms> and <0><b>privacy</b> policy</0>, {name}.",
                 "inbox": "{n, plural, one {<link>one</link> mail} other {<link># mails</link>}}",
                 "icons": "<icon/> a<gap>b</gap>"}
                """, "es/common.json", """
                {"hello": "Hola, {name}", "accept": "{name}: <0>privacidad</0> y <terms>términos</terms>."}
                """, "en/paraglide.json", """
                {"$schema": "https://inlang.com/schema/inlang-message-format", "read": "Read {#terms}this{/terms}{#end/}"}
                """, "es.po", """
                msgid "Fish & chips, {name}"
                msgstr "Pescado y [[1+1]] <patatas>, {name}"

                msgid "Open"
                msgstr "Abierto"

                msgctxt "verb"
                msgid "Open"
                msgstr "Abrir"

                msgid "Read <b>our</b> <terms>terms</terms>"
                msgstr "Lee <terms>los términos</terms> <b>nuestros</b>"
                """);
    }

    @AfterAll
    static void close() {
        templates.close();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <p i18n:text="hello" i18n:args="name=${name}">sample</p> => <p>Hola, &lt;Ana&gt;</p>
            <p data-i18n-text="hello" data-i18n-args="name='x'"/> => <p>Hola, x</p>
            <p i18n:text="pair" i18n:args="${name}, 'b'"></p> => <p>&lt;Ana&gt; &amp; b</p>
            <p i18n:text="pair" i18n:args="${map}"></p> => <p>1 &amp; 2</p>
            <i th:each="n : ${ {1, 2} }" i18n:text="items" i18n:args="count=${n}"></i> => <i>1 item</i><i>2 items</i>
            <p th:with="s='on'" i18n:text="|state.${s}|"></p> => <p>On</p>
            <p i18n:text="${name}"></p> => <p>&lt;Ana&gt;</p>
            <b><p th:if="false" i18n:text="${broken.key}"></p></b> => <b></b>
            <th:block i18n:text="state.on" i18n:comment="A switch"/> => On
            <p i18n:text>Open</p><p i18n:text i18n:context="verb">Open</p> => <p>Abierto</p><p>Abrir</p>
            <p i18n:text="Open" i18n:context="verb"></p> => <p>Abrir</p>
            <p i18n:text i18n:args="name='x'"> Fish   &amp; chips, {name} </p> => <p>Pescado y &#91;&#91;1+1]] &lt;patatas&gt;, x</p>
            <p i18n:text i18n:args="n=2">Not extracted: {n}</p> => <p>Not extracted: 2</p>
            <html xmlns:i18n="x" lang="en" i18n:lang></html> => <html lang="es" dir="ltr"></html>
            <p>[[${#i18n.t('hello', {name: 'x'})}]] [[${#i18n.t('pair', 1, 2)}]]</p> => <p>Hola, x 1 &amp; 2</p>
            <p>[[${#i18n.t('three', 1, 2, 3)}]] [[${#i18n.t('all', {'a', 'b'})}]]</p> => <p>123 a y b</p>
            <p>[[${#i18n.has('hello')}]] [[${#i18n.has('no')}]] [[${#i18n.locale()}]]</p> => <p>true false es</p>
            <p th:utext="${#i18n.html('hello', name)}"></p> => <p>Hola, &lt;Ana&gt;</p>
            <i th:each="l : ${#i18n.locales()}" th:text="${l.name}"></i> => <i>Inglés</i><i>Español</i><i>Árabe</i>
            <b><i18n:switcher/><i18n:alternates/></b> => <b></b>
            """)
    void rendersInTheContextsLocale(String template, String expected) {
        assertThat(templates.render("es-MX", template, Map.of("name", "<Ana>", "map", Map.of("a", 1, "b", 2))))
                .isEqualTo(expected);
    }

    @Test
    void langTellsTheDirectionAndTheLocaleThatIsReallyShown() {
        assertThat(templates.render("ar-EG", "<html i18n:lang></html>"))
                .isEqualTo("<html lang=\"ar\" dir=\"rtl\"></html>");
        assertThat(templates.render("fr", "<html i18n:lang></html>"))
                .isEqualTo("<html lang=\"en\" dir=\"ltr\"></html>");
    }

    @Test
    void slotsKeepTheirAttributesAndTakeTheTranslationsOrder() {
        String template = """
                <p class="legal" i18n:html="accept" i18n:args="name=${name}">
                  <a i18n:slot="terms" th:title="${name}">sample <i>text</i></a>
                  <em i18n:slot="0"/>
                </p>""";

        assertThat(templates.render("en", template, Map.of("name", "<terms>")))
                .isEqualTo("<p class=\"legal\">Accept the <a title=\"&lt;terms&gt;\">terms</a> and "
                        + "<em><b>privacy</b> policy</em>, &lt;terms&gt;.</p>");
        assertThat(templates.render("es", template, Map.of("name", "Ana")))
                .isEqualTo("<p class=\"legal\">Ana: <em>privacidad</em> y <a title=\"Ana\">términos</a>.</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <p i18n:html="inbox" i18n:args="n=3"><a i18n:slot="link"></a></p> => <p><a>3 mails</a></p>
            <p i18n:html="inbox" i18n:args="n=1"><a i18n:slot="link" title='"'/></p> => <p><a title="&quot;">one</a> mail</p>
            <p i18n:html="paraglide.read"><a i18n:slot="terms"/><br i18n:slot="end"></p> => <p>Read <a>this</a><br></p>
            <p i18n:html="inbox" i18n:args="n=1"/> => <p>one mail</p>
            <p i18n:html="icons"><i i18n:slot="icon">[[${1+1}]]</i><br i18n:slot="gap"></p> => <p><i>2</i> a<br>b</p>
            <p i18n:html>Read <b>our</b>  <a i18n:slot="terms" th:id="t">terms</a></p> \
            => <p>Lee <a id="t">los términos</a> <b>nuestros</b></p>
            """)
    void fillsSlots(String template, String expected) {
        assertThat(templates.render("es", template)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <p i18n:text></p> => i18n:text has no key
            <p i18n:html/> => i18n:html has no key
            <p i18n:text>Hello, [[${name}]]</p> => must be plain text
            <p i18n:text="pair" i18n:args="a=1, 2"></p> => names some arguments and not others
            <p i18n:html="accept"><a i18n:slot></a></p> => i18n:slot needs the name of a tag
            <script i18n:html="accept"></script> => <script> cannot hold rich text
            <p th:text="${#i18n.url('/about')}"></p> => only with spring-web
            <p th:text="${#i18n.catalogUrl('common')}"></p> => Add it to langpath.messages.publish
            <i18n:switcher type="menu"/> => Write links or select
            """)
    void saysWhatIsWrongAndWhere(String template, String cause) {
        assertThatThrownBy(() -> templates.render("en", template))
                .hasStackTraceContaining("line 1, col")
                .rootCause()
                .hasMessageContaining(cause);
    }
}
