package dev.langpath.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's recipe: mirror the sample with wget, stop it, and serve the copy with nginx. */
class StaticExportTest {

    private static final String PUBLIC = "https://fernery.example";

    @Test
    void nginxServesEveryPageInEveryLanguage(@TempDir Path folder) throws Exception {
        Programs.find("wget");
        Programs.find("nginx");
        mirror(folder);

        String site = Manual.block("static-export.md", "nginx")
                .replace("/var/www/site", folder.resolve("site").toString());
        try (Nginx nginx = Nginx.start(folder, site)) {
            Visitor visitor = new Visitor(nginx.origin(), "pl-PL,en;q=0.5");
            List<String> pages = Jsoup.parse(visitor.get("/sitemap.xml").body(), Parser.xmlParser())
                    .select("loc")
                    .eachText();
            assertThat(pages).hasSize(22).contains(PUBLIC + "/ja/%E6%A6%82%E8%A6%81", PUBLIC + "/es/guides/trasplante");

            for (String url : pages) {
                String path = url.substring(PUBLIC.length());
                Document page = Jsoup.parse(visitor.get(path).body());
                assertThat(page.select("html").attr("lang")).isEqualTo(path.substring(1, 3));
                assertThat(page.select("link[rel=canonical]").attr("href")).isEqualTo(url);
                for (String link : page.select("[href^=/]").eachAttr("href")) {
                    assertThat(visitor.get(link).statusCode()).as(link).isEqualTo(200);
                }
            }

            assertThat(visitor.reads("/")).isEqualTo("pl");
            assertThat(visitor.reads("/dashboard?a=1")).isEqualTo("pl");
            assertThat(visitor.reads("/about")).isEqualTo("en");
            assertThat(new Visitor(nginx.origin(), "fr").reads("/")).isEqualTo("en");
            assertThat(new Visitor(nginx.origin(), "est").reads("/")).isEqualTo("en");
            assertThat(visitor.get("/js/switch.js").statusCode()).isEqualTo(200);
            assertThat(visitor.get("/pl/nothing").statusCode()).isEqualTo(404);
        }
    }

    private static void mirror(Path folder) throws IOException, InterruptedException {
        try (Site site = Site.start("--langpath.routing.base-url=" + PUBLIC)) {
            String command = Manual.block("static-export.md", "sh").replace("http://localhost:8080", site.origin());
            ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true);
            builder.environment().put("no_proxy", "127.0.0.1");
            Process wget = builder.start();
            String output = new String(wget.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(wget.waitFor()).as(output).isZero();
        }
    }
}
