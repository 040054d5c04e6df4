package dev.langpath.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.langpath.tools.ToolException;
import dev.langpath.tools.edit.Project;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditTest extends OnAProject {

    @BeforeEach
    void catalogs() throws IOException {
        locales("en, es");
        json("en/cart.json", "{`items_one`: `One`, `items_other`: `{{count}}`, `title`: `Cart`, `z`: `$t(title)`}");
        json("es/cart.json", "{`items_other`: `{{count}}`, `title`: `Cesta`}");
    }

    @Test
    void getsAndSets() {
        assertThat(run("set", "cart.z", "es", "@z").out()).isEqualTo("Wrote es/cart.json\n");
        assertThat(run("set", "cart.z", "es", "@z").out()).isEqualTo("Nothing changed.\n");
        assertThat(run("set", "shop:title", "es", "Tienda").out()).isEqualTo("Wrote es/shop.json\n");

        assertThat(run("get", "cart:z", "es").out()).isEqualTo("@z\n");
        assertThat(run("get", "cart.title").out()).isEqualTo("en\tCart\nes\tCesta\n");
        assertThat(run("get", "shop.title", "en"))
                .isEqualTo(new Result(1, "", "langpath: 'shop.title' has no text in en.\n"));
    }

    @Test
    void removesEveryPluralFormFromEveryLocale() throws IOException {
        run("remove", "cart.items");

        assertThat(json("en/cart.json") + json("es/cart.json"))
                .isEqualTo("{`title`: `Cart`, `z`: `$t(title)`}{`title`: `Cesta`}");
    }

    @Test
    void renamesInCatalogsMessagesAndSources() throws IOException {
        write(PAGE, "<p th:text=\"#{cart.title}\" i18n:text='cart.title'>cart.title [[#{cart.title2}]]</p>");
        java("t.text(\"cart.title\"); all.current().namespace(\"cart\").text(\"title\");\nlog(\"cart.title\");");

        Result result = run("rename", "cart.title", "cart.heading");

        assertThat(json("es/cart.json")).isEqualTo("{`heading`: `Cesta`, `items_other`: `{{count}}`}");
        assertThat(json("en/cart.json")).contains("`$t(heading)`");
        assertThat(read(PAGE))
                .isEqualTo("<p th:text=\"#{cart.heading}\" i18n:text='cart.heading'>cart.title [[#{cart.title2}]]</p>");
        assertThat(read(CLASS))
                .contains("t.text(\"cart.heading\"); all.current().namespace(\"cart\").text(\"heading\");");
        assertThat(result.err()).isEqualTo("Shop.java:3: 'cart.title' may be this key too. It was left as it is.\n");
    }

    @Test
    void renamingAPathnamesMessagePointsToTheSetting() throws IOException {
        write("src/main/resources/application.properties", "langpath.routing.pathnames[0].message=cart.title");

        assertThat(run("rename", "cart.title", "cart.path").err())
                .isEqualTo("langpath.routing.pathnames has the message 'cart.title'. Rename it there too.\n");
    }

    @Test
    void aTextMayStartWithADash() throws IOException {
        run("set", "cart.title", "es", "-20% hoy");

        assertThat(run("get", "cart.title", "es").out()).isEqualTo("-20% hoy\n");
    }

    @Test
    void renamesIntoAnotherNamespace() throws IOException {
        java("t.text(\"cart.items\"); all.current().namespace(\"cart\").text(\"items\");");

        run("rename", "cart.items", "shop:count");

        assertThat(json("es/shop.json")).isEqualTo("{\n  `count_other`: `{{count}}`\n}\n");
        assertThat(read(CLASS))
                .contains("t.text(\"shop.count\"); all.current().namespace(\"cart\").text(\"shop:count\");");
    }

    @Test
    void refusesWhatWouldLoseOrBreakAText() throws IOException {
        json("en/icu.json", "{`a`: `{n, number}`}");

        assertThat(run("rename", "cart.title", "cart.z").err()).contains("'cart.z' exists.");
        assertThat(run("set", "icu.a", "es", "{n, plural").err()).contains("'{n, plural' is never closed.");
        assertThat(run("set", "cart.items", "es", "x").err()).contains("such as 'cart.items_other'");
        assertThat(run("remove", "cart.titel").err()).contains("Did you mean 'cart.title'?");
    }

    @Test
    void neverChangesAFileThatDoesNotParse() throws IOException {
        json("es/cart.json", "{`title`: ");
        String english = json("en/cart.json");

        assertThat(run("rename", "cart.title", "cart.heading").err()).startsWith("langpath: es/cart.json:1:");
        assertThat(run("set", "cart.title", "es", "x").status()).isEqualTo(2);

        assertThat(run("remove", "cart.title").status()).isEqualTo(2);
        assertThat(json("es/cart.json") + json("en/cart.json")).isEqualTo("{`title`: " + english);
        assertThat(run("set", "cart.title", "en", "x").out()).isEqualTo("Wrote en/cart.json\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void keepsTheEncodingAndItsMark(Charset charset) throws IOException {
        Path file = Files.writeString(project.resolve(I18N + "es/cart.json"), "\uFEFF{\"title\": \"é\"}", charset);

        run("set", "cart.title", "es", "ñ");

        assertThat(file).hasBinaryContent("\uFEFF{\"title\": \"ñ\"}".getBytes(charset));
    }

    @Test
    void keepsALegacyCharsetOrSaysThatItCannot() throws IOException {
        String po =
                "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=ISO-8859-1\\n\"\n\nmsgid \"a\"\nmsgstr \"é\"\n";
        Path file = Files.writeString(project.resolve(I18N + "es.po"), po, StandardCharsets.ISO_8859_1);

        run("set", "a", "es", "ñ");

        assertThat(run("set", "a", "es", "日本").err()).contains("cannot hold the new text");
        assertThat(file).usingCharset(StandardCharsets.ISO_8859_1).hasContent(po.replace('é', 'ñ'));
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void keepsLinksAndPermissions() throws IOException {
        Path link = project.resolve(I18N + "es/cart.json");
        Path real = Files.move(link, project.resolve("real.json"));
        Files.createSymbolicLink(link, real);
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));

        run("set", "cart.title", "es", "Carro");

        assertThat(real).content().contains("Carro");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void editsThroughTheJavaApi() throws IOException {
        Path folder = project;
        Locale spanish = Locale.forLanguageTag("es");

        Project catalogs = Project.load(folder);
        catalogs.set("cart.empty", spanish, "Tu cesta está vacía").rename("cart.title", "cart.heading");
        Optional<String> heading = catalogs.get("cart.heading", spanish);
        List<Path> changed = catalogs.save();

        assertThat(heading).hasValue("Cesta");
        assertThat(changed).hasSize(2);
        assertThat(catalogs.locales()).containsExactly(Locale.ENGLISH, spanish);
        assertThat(catalogs.keys()).containsExactly("cart.heading", "cart.items_one", "cart.items_other", "cart.z");
        assertThat(json("es/cart.json")).startsWith("{`empty`: `Tu cesta está vacía`, `heading`");
    }

    @Test
    void doesNotSaveOverSomeoneElsesEdit() throws IOException {
        Project catalogs = Project.load(project).remove("cart.title");
        json("es/cart.json", "{`title`: `Theirs`}");

        assertThatExceptionOfType(ToolException.class)
                .isThrownBy(catalogs::save)
                .withMessageContaining("has changed since");

        assertThat(json("en/cart.json")).contains("`title`");
        assertThat(project.resolve(I18N + "en")).isDirectoryNotContaining("glob:**.tmp");
    }
}
