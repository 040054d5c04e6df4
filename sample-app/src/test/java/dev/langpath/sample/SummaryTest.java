package dev.langpath.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class SummaryTest {

    @Test
    void generatedAccessorsSpeakTheLanguageOfEachRequest() throws IOException {
        try (Site site = Site.start()) {
            assertThat(summary(site, "pl")).contains("22 rośliny");
            assertThat(summary(site, "en")).contains("22 plants");
        }
    }

    private static String summary(Site site, String language) throws IOException {
        URLConnection request =
                URI.create(site.origin() + "/api/summary").toURL().openConnection();
        request.setRequestProperty("Accept", "application/json");
        request.setRequestProperty("Accept-Language", language);
        try (InputStream body = request.getInputStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
