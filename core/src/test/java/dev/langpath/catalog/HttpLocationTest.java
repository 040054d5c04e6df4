package dev.langpath.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.langpath.Fixtures;
import dev.langpath.Translations;
import dev.langpath.Translator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpLocationTest {

    @TempDir
    Path folder;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final CountDownLatch released = new CountDownLatch(1);
    private volatile String text = "Remoto";
    private volatile String mood = "fine";
    private HttpServer server;
    private Translations translations;
    private Translator spanish;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/es/", this::answer);
        server.start();
        Fixtures.write(folder, "en/common.json", "{`title`: `Local`}");
        translations = Fixtures.in(folder, "en", "es")
                .locations(
                        "http://localhost:" + server.getAddress().getPort() + "/{locale}/{namespace}.json?token=secret",
                        "file:" + folder)
                .build();
        spanish = Fixtures.translator(translations, "es");
    }

    @AfterEach
    void stop() {
        released.countDown();
        translations.close();
        server.stop(0);
        threads.shutdown();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String etag = '"' + text + '"';
            int status = mood.equals("down")
                    ? 503
                    : etag.equals(exchange.getRequestHeaders().getFirst("If-None-Match")) ? 304 : 200;
            requests.add(exchange.getRequestURI() + " " + status);
            if (mood.equals("slow")) {
                released.await();
            }
            byte[] body = ("{\"title\": " + etag + "}").getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("ETag", etag);
            exchange.sendResponseHeaders(status, status != 200 ? -1 : mood.equals("huge") ? 65 << 20 : body.length);
            if (status == 200) {
                exchange.getResponseBody().write(body);
                exchange.getResponseBody().flush();
            }
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
        }
    }

    @Test
    void loadsOnFirstUseAndRevalidatesByETag() {
        assertThat(requests).isEmpty();
        assertThat(spanish.text("title")).isEqualTo("Remoto");
        assertThat(translations.current().text("title")).isEqualTo("Local");

        translations.reload();
        text = "Nuevo";
        translations.reload();

        assertThat(spanish.text("title")).isEqualTo("Nuevo");
        assertThat(requests)
                .containsExactly(
                        "/es/common.json?token=secret 200",
                        "/es/common.json?token=secret 304",
                        "/es/common.json?token=secret 200");
    }

    @Test
    void keepsTheLastGoodCopyWhileTheServerIsDown() {
        assertThat(spanish.text("title")).isEqualTo("Remoto");
        mood = "down";
        translations.reload();

        assertThat(spanish.text("title")).isEqualTo("Remoto");
        assertThat(Fixtures.problems(translations, folder))
                .singleElement()
                .asString()
                .endsWith("/es/common.json: it cannot be read (the server answered 503).");

        mood = "fine";
        translations.reload();
        assertThat(Fixtures.problems(translations, folder)).isEmpty();
    }

    @Test
    void triesAFailedFirstLoadAgainByItselfButNotForEachCaller() throws Exception {
        mood = "down";
        for (int i = 0; i < 1000; i++) {
            assertThat(spanish.text("title")).isEqualTo("Local");
        }
        mood = "fine";

        Fixtures.eventually(() -> spanish.text("title").equals("Remoto"));
        assertThat(requests).hasSizeLessThan(10);
    }

    @Test
    void answersFromTheFallbackWhileTheServerIsSlow() throws Exception {
        mood = "slow";
        Callable<String> ask = () -> spanish.text("title");
        for (Future<String> answer : threads.invokeAll(Collections.nCopies(20, ask))) {
            assertThat(answer.get()).isEqualTo("Local");
        }
        assertThat(requests).hasSize(1);

        released.countDown();
        Fixtures.eventually(() -> spanish.text("title").equals("Remoto"));
    }

    @Test
    void refusesAFileOverTheLimitWithoutDownloadingIt() {
        mood = "huge";

        assertThat(spanish.text("title")).isEqualTo("Local");
        assertThat(Fixtures.problems(translations, folder))
                .singleElement()
                .asString()
                .contains("passes the limit of 64 MB");
    }
}
