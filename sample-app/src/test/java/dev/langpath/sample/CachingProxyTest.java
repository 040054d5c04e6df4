package dev.langpath.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's nginx configuration, in front of two instances. */
class CachingProxyTest {

    @ParameterizedTest
    @ValueSource(strings = {"always", "as-needed", "never"})
    void noVisitorGetsAnothersLanguageOrCookieAndOneInstanceMayStop(String mode, @TempDir Path folder)
            throws Exception {
        Programs.find("nginx");
        String first = "127.0.0.1:" + Site.shared(mode).port();
        try (Site second = Site.start("--langpath.routing.prefix=" + mode);
                Nginx nginx = Nginx.start(
                        folder,
                        Manual.block("operations.md", "nginx")
                                .replace(
                                        "/var/cache/nginx/pages",
                                        folder.resolve("pages").toString())
                                .replace("10.0.0.1:8080", first)
                                .replace("10.0.0.2:8080", "127.0.0.1:" + second.port()))) {
            Map<Visitor, String> languages = new LinkedHashMap<>();
            for (String tag : List.of("en", "es", "ja")) {
                languages.put(new Visitor(nginx.origin(), tag), tag);
            }
            List<Visitor> undecided = List.copyOf(languages.keySet());
            assertEachReadsTheirOwn(languages, "");

            // The cache now holds the pages that these visitors switch to.
            for (String choice : List.of("es en", "es ja", "en es", "es en")) {
                Visitor visitor = new Visitor(nginx.origin(), choice.split(" ")[0]);
                String tag = choice.split(" ")[1];
                assertThat(visitor.chooses(tag)).isEqualTo(tag);
                languages.put(visitor, tag);
            }
            assertEachReadsTheirOwn(languages, "");
            for (Visitor visitor : languages.keySet()) {
                assertThat(visitor.get("/dashboard").headers().allValues("X-Cache"))
                        .containsExactly("HIT");
            }
            assertThat(nginx.upstreams()).contains(first, "127.0.0.1:" + second.port());

            second.context().close();
            assertEachReadsTheirOwn(languages, "?not=cached");
            assertThat(nginx.upstreams()).contains("127.0.0.1:" + second.port() + ", " + first);

            languages.forEach((visitor, tag) -> assertThat(visitor.cookies())
                    .isEqualTo(undecided.contains(visitor) ? List.of() : List.of("LOCALE=" + tag)));
        }
    }

    private static void assertEachReadsTheirOwn(Map<Visitor, String> languages, String query) throws Exception {
        for (String path : List.of("/", "/dashboard", "/about")) {
            for (Map.Entry<Visitor, String> visitor : languages.entrySet()) {
                assertThat(visitor.getKey().reads(path + query)).as(path).isEqualTo(visitor.getValue());
            }
        }
    }
}
