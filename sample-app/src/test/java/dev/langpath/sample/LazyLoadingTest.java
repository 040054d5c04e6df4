package dev.langpath.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.lookup.MessageStore;
import java.util.List;
import org.junit.jupiter.api.Test;

class LazyLoadingTest {

    @Test
    void theDashboardsNamespaceIsNotReadUntilItsPageIsAskedFor() throws Exception {
        try (Site site = Site.start()) {
            Visitor visitor = new Visitor(site.origin(), "es");
            assertThat(loaded(site)).isEmpty();

            assertThat(visitor.get("/es").body()).contains("Cada planta");
            assertThat(loaded(site)).contains("es/common").allMatch(file -> file.endsWith("/common"));

            assertThat(visitor.get("/es/dashboard").body()).contains("Tus plantas");
            assertThat(loaded(site)).contains("es/dashboard").noneMatch(file -> file.startsWith("pl/"));
        }
    }

    private static List<String> loaded(Site site) {
        return site.context().getBean(MessageStore.class).loaded().stream()
                .map(file -> file.locale() + "/" + file.namespace())
                .toList();
    }
}
