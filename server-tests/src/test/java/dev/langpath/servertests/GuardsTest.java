package dev.langpath.servertests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class GuardsTest {

    static final String[] PATHNAMES = {
        "langpath.routing.pathnames[0].path=/keys",
        "langpath.routing.pathnames[0].translations.es=/contraseñas",
        "langpath.routing.pathnames[1].path=/internal/{id:[0-9]+}",
        "langpath.routing.pathnames[1].translations.es=/interno/{id}",
        "langpath.routing.pathnames[2].path=/internal/flat/{id:[0-9]+}",
        "langpath.routing.pathnames[2].translations.es=/plano-{id}",
        "langpath.routing.pathnames[3].path=/a.secret",
        "langpath.routing.pathnames[3].translations.es=/secreto",
        "langpath.routing.pathnames[4].path=/admin/{*rest}",
        "langpath.routing.pathnames[4].translations.es=/gestion/{*rest}",
        "langpath.routing.pathnames[5].path=/constrained/7",
        "langpath.routing.pathnames[5].translations.es=/siete"
    };

    private static Server server;

    @BeforeAll
    static void start() {
        server = Server.start(GuardedApp.class, PATHNAMES);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static List<String> filtered() {
        return GuardedApp.FILTERED;
    }

    @ParameterizedTest
    @MethodSource("filtered")
    void aGuardedPageIsLocalizedAndCheckedOnce(String path) {
        for (String locale : List.of("es", "pt-BR")) {
            assertThat(server.client().visit("/" + locale + path).status()).isEqualTo(403);
            Reply admitted = server.client("X-Key: 1").visit("/" + locale + path);
            assertThat(admitted.body()).isEqualTo("SECRET " + locale + " 1");
            assertThat(admitted.target()).startsWith("/" + locale + "/");
        }
    }

    @Test
    void aSpellingThatTheContainerDoesNotKnowIsCorrectedFirst() {
        assertThat(server.post("/es/contrasen%CC%83as", "").summary()).isEqualTo("307 /es/contrase%C3%B1as");
    }

    @Test
    void pathsUnderASecurityConstraintKeepTheirOneSpelling(CapturedOutput log) {
        assertThat(server.get("/constrained/7").isForbidden()).isTrue();
        assertThat(server.get("/es/constrained/7").summary()).isEqualTo("307 /constrained/7");
        assertThat(server.get("/es/siete").summary()).isEqualTo("307 /constrained/7");
        assertThat(log).contains("The paths [/constrained/*] get no localized URLs: a security constraint guards them");
    }

    @Test
    void aTranslationThatNoUrlPatternCanExpressFailsClosed(CapturedOutput log) {
        assertThat(server.get("/es/plano-7").summary()).isEqualTo("307 /internal/flat/7");
        assertThat(server.get("/internal/flat/7", "X-Key: 1", "Cookie: LOCALE=es")
                        .body())
                .isEqualTo("SECRET es 1");
        assertThat(log)
                .contains(
                        "Pages of [langpath.routing.pathnames[2] (/internal/flat/{id:[0-9]+})] that match /internal/*");
    }

    @Test
    void otherPagesStayUnguarded(CapturedOutput log) {
        assertThat(server.get("/es/where").summary()).isEqualTo("200 es /where");
        assertThat(log).doesNotContain("runs before langpath");
    }
}
