package dev.langpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExtractTest extends OnAProject {

    @BeforeEach
    void sources() throws IOException {
        locales("en, es, es-MX");
        write(PAGE, """
                <h1 th:text="#{common.title}">Our shop</h1>
                <button i18n:text i18n:context="verb" i18n:comment="On a door">Open</button>
                """);
        java("// i18n: After signing in\nt.text(\"Welcome back, {name}.\", name);");
    }

    @Test
    void aSampleThatIsNoValidMessageIsLeftOut() throws IOException {
        locales("en");
        json("en.json", "{}");
        write(PAGE, "<p th:text=\"#{a}\">Buy {more</p>");

        assertThat(run("extract").err())
                .isEqualTo("page.html:1: a: '{more' is never closed. Its text was left empty.\n");
        assertThat(json("en.json")).contains("`a`: ``");
    }

    @Test
    void addsToJsonAndRemovesNothing() throws IOException {
        json("en/common.json", "{`unused`: `U`}");

        run("extract");

        assertThat(json("en/common.json"))
                .isEqualTo(
                        "{`Open_verb`: `Open`, `Welcome back, {name}.`: `Welcome back, {name}.`, `title`: `Our shop`, `unused`: `U`}");
        assertThat(json("es/common.json")).contains("`title`: ``");
        assertThat(project.resolve(I18N + "es-MX")).doesNotExist();
        assertThat(run("extract")).isEqualTo(new Result(0, "Nothing changed.\n", ""));
        assertThat(run("check").out()).doesNotContain("unknown-key");
    }

    @Test
    void addsToPoWithContextCommentsAndReferences() throws IOException {
        write(I18N + "es.po", "msgid \"Open\"\nmsgstr \"Abierto\"\n");

        run("extract");

        assertThat(read(I18N + "es.po")).isEqualTo("""
                msgid "Open"
                msgstr "Abierto"

                #. On a door
                #: src/main/resources/templates/page.html:2
                msgctxt "verb"
                msgid "Open"
                msgstr ""

                #. After signing in
                #: src/main/java/shop/Shop.java:3
                msgid "Welcome back, {name}."
                msgstr ""

                #: src/main/resources/templates/page.html:1
                msgid "common.title"
                msgstr ""
                """);
        assertThat(read(I18N + "en.po")).endsWith("msgid \"common.title\"\nmsgstr \"Our shop\"\n");
        assertThat(run("extract").out()).isEqualTo("Nothing changed.\n");
    }

    @Test
    void leavesAKeyWithoutATextForCheckToReport() throws IOException {
        java("t.text(\"Save\"); t.text(\"cart.title\");");

        run("extract");

        assertThat(json("en/common.json")).containsIgnoringWhitespaces("`Save`: `Save`, `cart`: {`title`: ``}");
        assertThat(run("check").out()).contains("common.cart.title: the en text is empty.");
    }

    @Test
    void removesUnusedMessagesWhenAsked() throws IOException {
        json("en/common.json", "{`unused`: `U`, `kept`: `K`}");
        json("es/common.json", "{`unused`: `U`}");

        assertThat(run("extract", "--remove-unused", "--used", "kept").out()).contains("- common.unused\n");

        assertThat(json("en/common.json") + json("es/common.json"))
                .contains("kept")
                .doesNotContain("unused");
    }
}
