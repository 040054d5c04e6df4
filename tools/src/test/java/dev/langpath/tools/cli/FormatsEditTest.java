package dev.langpath.tools.cli;

import static dev.langpath.tools.cli.PropertiesCheckTest.RESOURCES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The editing commands on properties bundles, YAML and merged files. */
class FormatsEditTest extends OnAProject {

    @Test
    void aProjectWithOnlyBundlesGetsNewKeysInItsBaseFile() throws IOException {
        locales("en, es, pl");
        write(RESOURCES + "messages.properties", "# Shop\r\ncart.title = Cart\r\nabout = About\r\n");
        write(RESOURCES + "messages_en.properties", "");
        write(RESOURCES + "messages_es.properties", "cart.title=Cesta\n");
        write(PAGE, """
                <p th:text="#{cart.pay}">Let's pay</p>
                <p th:text="#{cart.of(${name})}">A cart</p>
                <p th:text="#{cart.title}"></p>""");
        java("messageSource.getMessage(\"cart.size\", new Object[] {1}, \"It''s {0}\", locale);");

        run("extract");
        run("set", "cart.pay", "pl", "Zapłać {teraz}");
        run("rename", "cart.title", "heading");
        run("remove", "about");

        assertThat(read(RESOURCES + "messages.properties"))
                .isEqualTo(
                        "# Shop\r\nheading = Cart\r\ncart.size = It''s {0}\r\ncart.pay = Let's pay\r\ncart.of = \r\n");
        assertThat(read(RESOURCES + "messages_en.properties")).isEmpty();
        assertThat(read(RESOURCES + "messages_es.properties")).isEqualTo("heading=Cesta\n");
        assertThat(read(RESOURCES + "messages_pl.properties")).isEqualTo("cart.pay=Zapłać {teraz}\n");
        assertThat(read(PAGE)).contains("#{heading}");
        assertThat(project.resolve(I18N)).doesNotExist();
        assertThat(run("set", "cart.size", "es", "Son {0").err()).contains("this '{' is never closed");
    }

    @Test
    void aTextGoesToTheBundleThatHasItsOriginalOrItsGroup() throws IOException {
        write(SETTINGS, "langpath.supported-locales: [en, he]\nspring.messages.basename: messages, mail\n");
        write(RESOURCES + "messages.properties", "home=Home\n");
        write(RESOURCES + "mail.properties", "mail.subject=Hello\n");
        write(RESOURCES + "mail_iw.properties", "");

        run("set", "mail.body", "en", "Text");
        run("set", "mail.subject", "he", "שלום");

        assertThat(read(RESOURCES + "mail.properties")).isEqualTo("mail.body=Text\nmail.subject=Hello\n");
        assertThat(read(RESOURCES + "mail_iw.properties")).isEqualTo("mail.subject=שלום\n");
    }

    @Test
    void anEditKeepsTheStrayBytesOfAComment() throws IOException {
        locales("en");
        Path file = write(RESOURCES + "messages.properties", "");
        Files.writeString(file, "# Jörg\na=A\n", ISO_8859_1);

        run("set", "b", "en", "été");

        assertThat(Files.readString(file, ISO_8859_1)).isEqualTo("# Jörg\na=A\nb=\\u00e9t\\u00e9\n");
    }

    @Test
    void renamingAndRemovingReachABundleThatTranslatesACatalog() throws IOException {
        locales("en, es");
        json("en/cart.json", "{`a`: `A`, `b`: `B`}");
        write(RESOURCES + "messages_es.properties", "cart.a=x\ncart.b=y\n");

        run("rename", "cart.a", "cart.c");
        run("remove", "cart.b");

        assertThat(read(RESOURCES + "messages_es.properties")).isEqualTo("cart.c=x\n");
        assertThat(json("en/cart.json")).isEqualTo("{`c`: `A`}");
    }

    @Test
    void convertingToPoLeavesBundlesOutAndSaysSo() throws IOException {
        locales("en");
        json("en.json", "{`a`: `A`}");
        write(RESOURCES + "messages.properties", "b=B\n");

        Result result = run("convert", "--to", "po");

        assertThat(result.status()).isZero();
        assertThat(result.out() + result.err())
                .contains("messages.properties and other properties or YAML are left out");
        assertThat(read("po/en.po")).contains("msgid \"a\"").doesNotContain("msgid \"b\"");
    }

    @Test
    void accessorsOfABundleTakeWhatMessageFormatDoes() throws IOException {
        locales("en");
        write(RESOURCES + "messages.properties", "due={0} is due {1,date}\nscript=Fill {0} and {name}\n");
        write(PAGE, "<script th:inline=\"javascript\">fill([[#{script}]])</script>");

        assertThat(run("generate", "--class", "shop.Messages").status()).isZero();

        assertThat(read("target/generated-sources/langpath/shop/Messages.java"))
                .contains("due(Object arg0, java.util.Date arg1)", "script()");
    }

    @Test
    void yamlIsCheckedAndEditedAndANewFileIsLikeTheOthers() throws IOException {
        locales("en, no");
        write(I18N + "en/cart.yml", "en:\n  answer: no # not false\n  version: 1.10\n");

        run("set", "cart.answer", "no", "nei");
        run("set", "shop:title", "en", "Shop: {name}");

        assertThat(read(I18N + "no/cart.yml")).isEqualTo("\"no\":\n  answer: nei\n");
        assertThat(read(I18N + "en/shop.yml")).isEqualTo("title: \"Shop: {name}\"\n");
        assertThat(run("get", "cart.version").out()).isEqualTo("en\t1.10\n");
        assertThat(run("check").findings())
                .containsExactly(
                        "en/cart.yml:3: error: cart.version: no no translation in no/cart.yml. [missing]",
                        "en/shop.yml:1: error: shop.title: no no translation. [missing]");
    }

    @Test
    void otherYamlAmongTheCatalogsFailsNoBuild() throws IOException {
        locales("en, es");
        json("en/common.json", "{`a`: `A`}");
        json("es/common.json", "{`a`: `x`}");
        write(I18N + "en/glossary.yml", "term: '{open'\n");
        write(I18N + "en/steps.yml", "- one\n");
        java("t.text(\"a\");");

        assertThat(run("check")).isEqualTo(new Result(0, "No problems found.\n", """
                en/glossary.yml is not checked, as no other locale has it and no source asks for its keys.
                en/steps.yml is not checked, as no other locale has it and no source asks for its keys.
                """));
        assertThat(run("generate").status()).isZero();

        java("t.text(\"a\"); t.text(\"glossary.term\");");
        assertThat(run("check").out()).contains("glossary.term: no es translation");
    }

    @Test
    void filesThatMergeAreEditedPartByPart() throws IOException {
        write(SETTINGS, "langpath:\n  supported-locales: [en, fr]\n  messages.locations: 'i18n/{locale}/*.json'\n");
        json("en/global.json", "{`menu`: {`home`: `Home`}}");
        json("en/login.json", "{`login`: {`title`: `Sign in`}}");
        json("fr/global.json", "{`menu`: {`home`: `Accueil`}}");
        String pattern = project + "/" + I18N + "{locale}/*.json";
        assertThat(runExactly("check", "--messages", pattern).findings())
                .containsExactly("en/login.json:1: error: login.title: no fr translation. [missing]");

        run("set", "login.title", "fr", "Connexion");
        run("set", "login.user", "en", "User");

        assertThat(json("fr/login.json")).contains("Connexion");
        assertThat(json("en/login.json")).contains("User");
    }

    @Test
    void initTakesAnInlangProjectsSettings() throws IOException {
        write("pom.xml", "");
        write("web/project.inlang/settings.json", """
                {"baseLocale": "de", "locales": ["en", "de"],
                 "plugin.inlang.messageFormat": {"pathPattern": "./messages/{locale}.json"}}""");
        write("web/messages/de.json", "{\"hello\": \"Hallo\"}");

        run("init", "--default-locale", "en");

        assertThat(read(SETTINGS)).isEqualTo("""
                langpath:
                  supported-locales: [en, de]
                  source-locale: de
                  messages.locations: ['file:web/messages/{locale}.json']
                  messages.syntax: inlang
                """);
        assertThat(run("check").findings()).singleElement().asString().contains("hello: no en translation");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "loc/{locale}/auth-page.json",
                "loc/{locale}/login.json",
                "loc/{locale}/user/auth.json",
                "loc/{languageTag}/user/auth.json",
                "login/{locale}.json"
            })
    void initRefusesAnInlangNamespaceThatWouldGetAnotherName(String path) throws IOException {
        inlangNamespaces("auth", path);

        assertThat(run("init").err()).contains("files for the namespace 'auth' would be read under another name");
        assertThat(project.resolve(SETTINGS)).doesNotExist();
    }

    @Test
    void initFindsAnInlangNamespacesNameAsAWholeWord() throws IOException {
        inlangNamespaces("local", "other/local/{locale}.json");

        run("init");

        assertThat(read(SETTINGS))
                .contains("['file:other/{namespace}/{locale}.json', 'file:loc/{locale}/{namespace}.json']");
    }

    @Test
    void initAcceptsInlangFoldersThatDifferOnlyInCase() throws IOException {
        inlangNamespaces("auth", "Loc/{locale}/auth.json");

        run("init");

        assertThat(read(SETTINGS))
                .contains("['file:Loc/{locale}/{namespace}.json', 'file:loc/{locale}/{namespace}.json']");
    }

    private void inlangNamespaces(String name, String path) throws IOException {
        write("pom.xml", "");
        write("project.inlang/settings.json", """
                {"baseLocale": "en", "plugin.inlang.i18next":
                  {"pathPattern": {"common": "loc/{locale}/common.json", "%s": "%s"}}}""".formatted(name, path));
    }

    @Test
    void aYamlFileThatIsNamedAfterNoLanguageIsNoLocale() throws IOException {
        json("en.json", "{`a`: `A`}");
        write(I18N + "fil.yml", "b: B\n");
        write(I18N + "app.yml", "port: 1\n");
        write(I18N + "ci/jobs.yml", "build: 1\n");

        assertThat(runExactly("check", "--messages", project + "/" + I18N).out())
                .contains("a: no fil translation")
                .doesNotContain("no app ", "no ci ");
    }

    @Test
    void initGivesAProjectWithBundlesNoJson() throws IOException {
        write(RESOURCES + "messages.properties", "a=A\n");
        write(RESOURCES + "messages_es.properties", "a=x\n");

        run("init", "--locales", "es,en,pl");

        assertThat(read(SETTINGS)).isEqualTo("langpath:\n  supported-locales: [es, en, pl]\n  source-locale: en\n");
        assertThat(project.resolve(RESOURCES + "messages_pl.properties")).isEmptyFile();
        assertThat(project.resolve(I18N)).doesNotExist();
    }
}
