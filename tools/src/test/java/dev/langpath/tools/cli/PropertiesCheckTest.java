package dev.langpath.tools.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PropertiesCheckTest extends OnAProject {

    static final String RESOURCES = "src/main/resources/";

    private void bundle(String name, String text) throws IOException {
        write(RESOURCES + name + ".properties", text);
    }

    private List<String> findings() {
        return run("check", "--severity", "unused=off").findings();
    }

    @Test
    void aMissingTranslationFailsAndTheFailureNamesTheBaseline() throws IOException {
        locales("en, es");
        bundle("messages", "a=A\nb=B\nc=C\n");
        bundle("messages_en", "# The base file has the English.\n");
        bundle("messages_es", "a=Á\nc=\na=Á\n");

        Result result = run("check");

        assertThat(result.status()).isOne();
        assertThat(result.out()).isEqualTo("""
                messages.properties:2: error: b: no es translation in messages_es.properties. [missing]
                messages_es.properties:2: error: c: no es translation. [missing]
                messages_es.properties:3:3: error: a: the key stands on line 1 and again on line 3. The later one is used; remove one. [duplicate]
                To accept today's problems and fail only on new ones, record a baseline: check --update-baseline
                3 errors, 0 warnings.
                """);
        assertThat(run("stats").out()).contains("33%", "1 of 3");
    }

    @ParameterizedTest
    @CsvSource({
        "he, iw",
        "he, he",
        "id, in",
        "nb, no",
        "pt-BR, pt_BR",
        "pt-BR, pt",
        "zh-Hant, zh_TW",
        "sr-Latn, sr_Latn"
    })
    void aLocaleHasTheFilesThatJavaReadsForIt(String tag, String suffix) throws IOException {
        locales("en, " + tag);
        bundle("messages", "a=A\nb=B\n");
        bundle("messages_" + suffix, "a=x\n");

        assertThat(findings())
                .containsExactly("messages.properties:2: error: b: no " + tag + " translation in messages_" + suffix
                        + ".properties. [missing]");
    }

    @Test
    void saysWhichBundlesItDoesNotRead() throws IOException {
        locales("en, pt-BR");
        bundle("messages", "a=A\n");
        bundle("messages_pt-BR", "a=x\n");
        bundle("mail_de", "b=x\n");

        Result result = run("check");

        assertThat(result.out()).contains("a: no pt-BR translation. [missing]");
        assertThat(result.err()).isEqualTo("""
                messages_pt-BR.properties is not read, as Java seeks that locale in messages_pt_BR.properties. Rename it.
                mail_*.properties is not read, as spring.messages.basename does not name it. To check it, give its folder as --messages.
                """);
    }

    @Test
    void readsEveryBasenameAndThoseOfTheApplicationsOwnSource() throws IOException {
        write(SETTINGS, "langpath.supported-locales: [en, es]\nspring.messages.basename: messages, texts.mail\n");
        java("source.setBasename(\"classpath:own/labels\");");
        for (String base : List.of("messages", "texts/mail", "own/labels")) {
            bundle(base, base.replace('/', '.') + "=A\n");
            bundle(base + "_es", "");
        }

        assertThat(findings())
                .containsExactly(
                        "messages.properties:1: error: messages: no es translation in messages_es.properties. [missing]",
                        "own/labels.properties:1: error: own.labels: no es translation in own/labels_es.properties. [missing]",
                        "texts/mail.properties:1: error: texts.mail: no es translation in texts/mail_es.properties. [missing]");
    }

    @Test
    void theBaseFileIsTheSourceLocales() throws IOException {
        write(SETTINGS, "langpath:\n  supported-locales: [es, en]\n  source-locale: en\n");
        bundle("messages", "a=A\nb=B\n");
        bundle("messages_es", "a=x\n");

        assertThat(findings()).singleElement().asString().contains("b: no es translation");
    }

    /** The call is empty where no source shows one. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "#{k('x')}; {0} is in the tool; {0} est dans l'outil; apostrophe",
                "; {0} is in the tool; {0} est dans l'outil; apostrophe",
                "#{k('x')}; No image {0}; Pas d'image {0}; apostrophe placeholder",
                "#{k('x')}; The tool; L'outil; apostrophe",
                "#{k('x')}; {0} is in the tool; {0} est dans l''outil;",
                "#{k}; The tool; L'outil;",
                "; The tool; L'outil;",
                "#{k}; Use {braces}; Utilisez {accolades;",
                "#{k}; No image {0}; Pas d'image {0}; argument",
                "#{k('x')}; No image {0}; Aucune image; placeholder",
                "#{k('x')}; No image {0}; Aucune image {1}; placeholder",
                "#{k('x', 'y')}; No image {0}; Aucune image {0} {1};",
                "#{k('x')}; No image {0}; Aucune image {0; syntax",
                "#{k('x')}; No image {0}; Aucune image { 0}; syntax",
                "#{k('x')}; No image {0}; Aucune image {0,nombre}; syntax",
                "#{k('x')}; Can't find {0}; Introuvable : {0}; apostrophe",
                "#{k('x')}; Type “'{0}'” or (uid='{0}'); Tapez '{0}';",
                "#{k(2)}; {0,choice,1#a file|1<{0} files}; {0} fichiers;"
            })
    void aTextMeansWhatSpringMakesOfItForItsCalls(String call, String english, String french, String rules)
            throws IOException {
        locales("en, fr");
        bundle("messages", "k=" + english);
        bundle("messages_fr", "k=" + french);
        write(PAGE, call == null ? "<p></p>" : "<p th:text=\"" + call + "\"></p>");

        assertThat(findings().stream().map(line -> line.replaceFirst(".*\\[(.*)]$", "$1")))
                .containsExactlyInAnyOrder(rules == null ? new String[0] : rules.split(" "));
    }

    @Test
    void aBranchWithAPlaceholderNeedsFourApostrophes() throws IOException {
        locales("fr");
        bundle("messages", "a={0,choice,0#l''un|1<{0} d''entre eux}\nb={0,choice,0#l''un|1<{0} d''''entre eux}\n");

        assertThat(findings())
                .containsExactly("messages.properties:1:28: warning: a: MessageFormat drops this apostrophe."
                        + " In a choice's branch that has a placeholder, write four. [apostrophe]");
    }

    @Test
    void springGivesArgumentsToAFieldErrorAndWithTheSettingToAll() throws IOException {
        locales("en");
        bundle("messages", "NotBlank.name=It can't be blank\nplain=It's fine\n");
        assertThat(findings())
                .containsExactly("messages.properties:1:21: warning: NotBlank.name: MessageFormat drops this"
                        + " apostrophe. Double it. [apostrophe]");

        write(SETTINGS, "langpath.supported-locales: en\nspring.messages.always-use-message-format: true\n");
        assertThat(findings()).hasSize(2);
    }

    @Test
    void catalogsAndBundlesTranslateEachOther() throws IOException {
        locales("en, es");
        json("en/cart.json", "{`title`: `Cart of {name}`, `empty`: `Empty`}");
        json("es/cart.json", "{`empty`: `Vacía`, `pay`: `Pagar`}");
        bundle("messages", "cart.pay=Pay\ncart.empty=Old\n");
        bundle("messages_es", "cart.title=Cesta de {0}\n");

        assertThat(findings())
                .containsExactly("messages.properties:2: warning: cart.empty: this text is never shown, as"
                        + " en/cart.json:1 has the key too. Remove one of the two. [shadowed]");
        assertThat(run("get", "cart.title", "es").out()).isEqualTo("Cesta de {0}\n");
    }

    @Test
    void readsTheConfiguredEncodingAndNamesAWrongOne() throws IOException {
        locales("en, fr");
        bundle("messages", "a=A\nb=Summer\n");
        Files.writeString(project.resolve(RESOURCES + "messages_fr.properties"), "a=A\nb=été\n", ISO_8859_1);
        assertThat(findings())
                .containsExactly("messages_fr.properties:2: error: b: this text is not valid UTF-8. Save the file as"
                        + " UTF-8, or set spring.messages.encoding. [syntax]");
        assertThat(run("get", "b", "fr").err()).contains("messages_fr.properties:2: b: this text is not valid UTF-8.");
        assertThat(run("check", "--update-baseline").status()).isZero();

        write(SETTINGS, "langpath.supported-locales: [en, fr]\nspring.messages.encoding: ISO-8859-1\n");
        assertThat(findings()).isEmpty();
        assertThat(run("get", "b", "fr").out()).isEqualTo("été\n");
    }

    @Test
    void findsTheKeyThatWasDeletedFromPetclinic() throws IOException {
        Path real = realCatalogs("spring-petclinic");
        Files.copy(real.resolve("messages.properties"), project.resolve("messages.properties"));
        Path german = project.resolve("messages_de.properties");
        Files.writeString(german, Files.readString(real.resolve("messages_de.properties")));
        String[] check = {"check", "--messages", project.toString()};
        assertThat(runExactly(check).out()).isEqualTo("No problems found.\n");

        Files.writeString(german, Files.readString(german).replaceFirst("welcome=.*", ""));

        assertThat(runExactly(check).findings()).singleElement().asString().contains("welcome: no de translation");
    }

    @Test
    void aBasenameWithoutFilesIsNamed() throws IOException {
        write(SETTINGS, "langpath.supported-locales: en\nspring.messages.basename: lang/texts\n");
        bundle("lang/text", "a=A\n");

        assertThat(run("check").err()).contains("no properties file for [lang/texts], which spring.messages.basename");
    }

    @Test
    void withNothingToReadItSaysSoAndWhatToDo() throws IOException {
        locales("en, es");
        java("");
        String nothing = "langpath: Found no catalog for [en, es] in i18n. Name their folder with --messages."
                + " If there are none yet, run init.\n";
        assertThat(run("check")).isEqualTo(new Result(2, "", nothing));
        assertThat(run("stats")).isEqualTo(new Result(2, "", nothing));

        run("init");

        String empty = "The catalogs have no messages yet. Add some with wrap, extract or set.\n";
        assertThat(run("check")).isEqualTo(new Result(0, empty, ""));
        assertThat(run("stats")).isEqualTo(new Result(0, "en  no messages\nes  no messages\n", empty));
    }

    @Test
    void oneFileServesEveryLocaleThatJavaReadsItFor() throws IOException {
        locales("en, nb, nn, zh-Hant, zh-TW");
        bundle("messages", "a=A\n");
        bundle("messages_no", "a=x\n");
        bundle("messages_zh_TW", "a=y\n");

        assertThat(findings()).isEmpty();
        assertThat(run("stats").out().lines()).hasSize(5).allMatch(line -> line.contains("100%"));
    }

    @Test
    void aTranslationBehindAnEarlierBundlesBaseFileDoesNotCount() throws IOException {
        write(SETTINGS, "langpath.supported-locales: [en, es]\nspring.messages.basename: custom, messages\n");
        bundle("custom", "k=Ours\n");
        bundle("messages", "k=Theirs\nother=Other\n");
        bundle("messages_es", "k=Suyo\nother=Otro\n");

        assertThat(findings()).containsExactly("custom.properties:1: error: k: no es translation. [missing]");
        assertThat(run("get", "k").out()).isEqualTo("en\tOurs\n");
        assertThat(run("set", "k", "es", "Nuestro").out()).isEqualTo("Wrote custom_es.properties\n");
        assertThat(findings()).isEmpty();
    }

    @Test
    void keepsTheTranslationsOfABundleWhoseBaseFileIsALibrarys() throws IOException {
        write(SETTINGS, "langpath.supported-locales: [en, es]\nspring.messages.basename: messages, library.texts\n");
        java("t.text(\"k\");");
        bundle("messages", "k=Hello\n");
        bundle("messages_es", "k=Hola\ngone=Ido\n");
        bundle("library/texts_es", "library.title=Titulo\n");

        assertThat(run("extract", "--remove-unused").out()).isEqualTo("- gone\nWrote messages_es.properties\n");
    }

    @Test
    void doesNotOverwriteABaseFileThatMayBeInAnotherLanguage() throws IOException {
        locales("es, en");
        bundle("messages", "a=Hello\nb=Bye\n");
        bundle("messages_es", "a=Hola\n");
        String doubt = "counts as es, the default locale, but may be en. Set langpath.source-locale";

        assertThat(run("check").err()).contains(doubt);
        assertThat(run("set", "b", "es", "Adios").err()).contains(doubt, "Nothing was changed.");

        write(SETTINGS, "langpath:\n  supported-locales: [es, en]\n  source-locale: en\n");
        assertThat(run("set", "b", "es", "Adios").out()).isEqualTo("Wrote messages_es.properties\n");
    }

    @Test
    void renameNamesTheFilesOfLocalesThatAreNotSupported() throws IOException {
        locales("en");
        bundle("messages", "a=A\n");
        bundle("messages_de", "a=x\n");
        bundle("messages_fr", "other=x\n");

        Result result = run("rename", "a", "b");

        assertThat(result.err())
                .isEqualTo("messages_de.properties keeps 'a', as no supported locale reads that file.\n");
    }

    /** Spring's own classes read Latin-1 unless they are told otherwise. */
    @ParameterizedTest
    @CsvSource({"'', k=A\\u00f1adir", "source.setDefaultEncoding(UTF_8.name());, k=Añadir"})
    void writesWhatTheApplicationsOwnSourceCanRead(String setting, String line) throws IOException {
        locales("en, es");
        java("source.setBasename(\"messages\");" + setting);
        bundle("messages", "k=Add\n");

        run("set", "k", "es", "Añadir");

        assertThat(read(RESOURCES + "messages_es.properties").strip()).isEqualTo(line);
    }

    @Test
    void followsTheApplicationsOwnSourceInWhatItShows() throws IOException {
        locales("en");
        java("source.setBasename(\"messages\"); source.setAlwaysUseMessageFormat(true);");
        bundle("messages", "k=Old\nplain=It's fine\n");
        json("en.json", "{`k`: `New`}");

        assertThat(findings())
                .containsExactly(
                        "messages.properties:1: warning: k: your own MessageSource shows this text, but Translator"
                                + " shows that of en.json:1. Remove one of the two. [shadowed]",
                        "messages.properties:2:9: warning: plain: MessageFormat drops this apostrophe. Double it. [apostrophe]");
    }

    @Test
    void theBasenamesOfTheApplicationsOwnSourceKeepTheirOrder() throws IOException {
        locales("en");
        java("source.setBasenames(\"custom\", \"messages\");");
        bundle("custom", "k=Ours\n");
        bundle("messages", "k=Theirs\n");

        assertThat(run("get", "k", "en").out()).isEqualTo("Ours\n");
    }
}
