package dev.langpath.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.lookup.MessageStore;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class LazyLoadingTest {

    @Test
    void theDashboardsNamespaceIsNotReadUntilItsPageIsAskedFor() throws IOException {
        try (Site site = Site.start()) {
            assertThat(loaded(site)).isEmpty();

            assertThat(read(site, "/es")).contains("Cada planta");
            assertThat(loaded(site)).contains("es/common").allMatch(file -> file.endsWith("/common"));

            assertThat(read(site, "/es/dashboard")).contains("Tus plantas");
            assertThat(loaded(site)).contains("es/dashboard").noneMatch(file -> file.startsWith("pl/"));
        }
    }

    private static String read(Site site, String path) throws IOException {
        try (InputStream page = URI.create(site.origin() + path).toURL().openStream()) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static List<String> loaded(Site site) {
        return site.context().getBean(MessageStore.class).loaded().stream()
                .map(file -> file.locale() + "/" + file.namespace())
                .toList();
    }
}
