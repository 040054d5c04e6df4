package dev.langpath.servertests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Translations;
import dev.langpath.Translator;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

class PublishingAndOperationsTest {

    private static final Locale SPANISH = Locale.forLanguageTag("es");

    @TempDir
    static Path folder;

    private static Server server;

    @Controller
    static class Application {

        @GetMapping("/script")
        String script() {
            return "script";
        }
    }

    @BeforeAll
    static void start() throws IOException {
        write("en/cart.json", "{\"title\": \"Cart\", \"pay\": \"Pay\"}");
        write("es/cart.json", "{\"title\": \"Cesta\"}");
        write("en/admin.json", "{\"hint\": \"private\"}");
        write("es/admin.json", "{\n\"hint\": ");
        write("en/shop/news.json", "{\"today\": \"old\"}");
        server = Server.startWithActuator(
                Application.class,
                "server.servlet.context-path=/shop",
                "langpath.messages.locations=" + folder.toUri(),
                "langpath.messages.publish=cart,shop.news",
                "management.endpoints.web.exposure.include=langpath");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static void write(String file, String json) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), json);
    }

    @Test
    void aPublishedNamespaceHasItsFallbacksAndCanBeRevalidated() {
        Reply reply = server.get("/shop/_i18n/es/cart.json", "Accept-Language: en");

        assertThat(reply.summary()).isEqualTo("200 {\"title\":\"Cesta\",\"pay\":\"Pay\"}");
        assertThat(reply.header("Content-Type")).startsWith("application/json");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-cache");
        assertThat(reply.header("Set-Cookie")).isNull();
        assertThat(server.get(reply.target(), "If-None-Match: " + reply.header("ETag"))
                        .status())
                .isEqualTo(304);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "en/admin.json",
                "en/ADMIN.json",
                "en/shop.json",
                "en/.json",
                "fr/cart.json",
                "x_/cart.json",
                "en/cart"
            })
    void nothingElseIsServed(String file) {
        assertThat(server.get("/shop/_i18n/" + file).status()).isEqualTo(404);
    }

    @Test
    void aVersionedUrlIsCachedForEverAndChangesWithAReload() throws IOException {
        String before = server.get("/shop/es/script").links().get(0);
        assertThat(before).startsWith("/shop/_i18n/es/shop.news.json?v=");
        assertThat(server.get(before).header("Cache-Control")).isEqualTo("max-age=31536000, immutable");

        write("es/shop/news.json", "{\"today\": \"nuevo\"}");
        assertThat(server.post("/shop/actuator/langpath", "", "Content-Type: application/json")
                        .status())
                .isEqualTo(200);

        String after = server.get("/shop/es/script").links().get(0);
        assertThat(after).isNotEqualTo(before);
        assertThat(server.get(after).body()).isEqualTo("{\"today\":\"nuevo\"}");
        assertThat(server.get(before).header("Cache-Control")).isEqualTo("no-cache");
    }

    @Test
    void operatorsSeeProblemsMissingKeysAndFallbacks() {
        Translator spanish = server.context().getBean(Translations.class).forLocale(SPANISH);
        List.of("cart.title", "cart.pay", "admin.hint", "cart.gone", "cart.gone", "cart.gone")
                .forEach(spanish::text);

        assertThat(server.get("/shop/actuator/langpath").body())
                .contains("\"locales\":[\"en\",\"es\",\"pt-BR\"]", "\"defaultLocale\":\"en\"")
                .contains("\"loaded\":{\"en\":[\"admin\",\"cart\"", "\"missingKeys\":[\"cart.gone\"]")
                .contains("es/admin.json\"", "\"line\":2", "the file is cut off")
                .doesNotContain("private");
        MeterRegistry meters = server.context().getBean(MeterRegistry.class);
        assertThat(count(meters, "langpath.messages.missing", "locale", "es")).isEqualTo(3);
        assertThat(count(meters, "langpath.messages.missing", "locale", "en")).isZero();
        assertThat(count(meters, "langpath.messages.fallbacks", "locale", "es")).isEqualTo(2);
        assertThat(count(meters, "langpath.catalogs.failures")).isPositive();
    }

    private static double count(MeterRegistry meters, String name, String... tags) {
        return meters.get(name).tags(tags).functionCounter().count();
    }
}
