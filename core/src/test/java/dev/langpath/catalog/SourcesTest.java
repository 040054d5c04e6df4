package dev.langpath.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Fixtures;
import dev.langpath.Translations;
import dev.langpath.Translator;
import dev.langpath.spi.CatalogFormat;
import dev.langpath.spi.CatalogLoader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourcesTest {

    @TempDir
    Path folder;

    record JdbcCatalogLoader(DataSource dataSource) implements CatalogLoader {

        @Override
        public Map<String, String> load(Locale locale, String namespace) throws SQLException {
            String sql = "select code, text from message where locale = ? and namespace = ?";
            try (Connection connection = dataSource.getConnection();
                    PreparedStatement query = connection.prepareStatement(sql)) {
                query.setString(1, locale.toLanguageTag());
                query.setString(2, namespace);
                Map<String, String> texts = new HashMap<>();
                for (ResultSet rows = query.executeQuery(); rows.next(); ) {
                    texts.put(rows.getString("code"), rows.getString("text"));
                }
                return texts;
            }
        }
    }

    /** Found by the service file that a test writes. */
    public static class LinesFormat implements CatalogFormat {

        @Override
        public Set<String> extensions() {
            return Set.of("lines");
        }

        @Override
        public void read(String content, Entries entries) {
            int number = 0;
            for (String line : content.lines().toList()) {
                String[] parts = line.split("=", 2);
                entries.add(parts[0], parts[1], ++number);
            }
        }
    }

    @Test
    void readsADatabaseOverTheFiles() throws SQLException {
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:mem:catalogs");
        Fixtures.write(folder, "en/cart.json", "{`items`: `file`, `empty`: `Empty`}");
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement();
                Translations translations = Fixtures.in(folder, "en", "es")
                        .loader(new JdbcCatalogLoader(database))
                        .build()) {
            sql.execute("create table message (locale varchar, namespace varchar, code varchar, text varchar)");
            sql.execute(
                    "insert into message values ('en', 'cart', 'items', '{n, plural, one {# item} other {# items}}')");
            Translator spanish = Fixtures.translator(translations, "es");
            assertThat(List.of(spanish.text("cart.items", 2), spanish.text("cart.empty")))
                    .containsExactly("2 items", "Empty");

            sql.execute("insert into message values ('es', 'cart', 'empty', 'Vacío')");
            translations.reload();
            assertThat(spanish.text("cart.empty")).isEqualTo("Vacío");

            sql.execute("drop table message");
            translations.reload();
            assertThat(spanish.text("cart.empty")).isEqualTo("Vacío");
        }
    }

    @Test
    void layersADiskFolderTheApplicationAndItsLibraries() throws IOException {
        Fixtures.write(
                folder,
                "disk/en/common.json",
                "{`a`: `disk`}",
                "classes/i18n/en/common.json",
                "{`a`: `app`, `b`: `app`}");
        URL[] classPath = {
            jar("one.jar", "common", "{`b`: `one`, `c`: `one {{x}}`}"),
            folder.resolve("classes").toUri().toURL(),
            jar("two.jar", "common", "{`c`: `two`, `d`: `two {x}`}")
        };
        try (URLClassLoader loader = new URLClassLoader(classPath, null)) {
            Translator translator = Fixtures.in(folder, "en")
                    .locations("file:" + folder.resolve("disk"), "classpath*:i18n/")
                    .classLoader(loader)
                    .build()
                    .current();

            assertThat(Stream.of("a", "b", "c", "d").map(key -> translator.text(key, 1)))
                    .containsExactly("disk", "app", "one 1", "two 1");
        }
    }

    private URL jar(String name, String namespace, String json) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            jar.putNextEntry(new JarEntry("i18n/"));
            jar.putNextEntry(new JarEntry("i18n/en/" + namespace + ".json"));
            jar.write(json.replace('`', '"').getBytes(StandardCharsets.UTF_8));
        }
        return folder.resolve(name).toUri().toURL();
    }

    @Test
    void readsAnyLayoutByAPattern() {
        Fixtures.write(folder, "cart/texts_pt_BR.json", "{`empty`: `Vazio`}");
        Translations translations = Fixtures.in(folder, "pt-BR")
                .locations("file:" + folder + "/{namespace}/texts_{locale}.json")
                .build();

        assertThat(translations.current().text("cart.empty")).isEqualTo("Vazio");
    }

    @Test
    void readsOtherFormatsThroughTheServiceLoader() throws IOException {
        Fixtures.write(
                folder,
                "META-INF/services/" + CatalogFormat.class.getName(),
                LinesFormat.class.getName(),
                "en/a.lines",
                "hi=Hello {name}",
                "en/b.lines",
                "no separator");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Translations translations =
                    Fixtures.in(folder, "en").classLoader(loader).build();

            assertThat(translations.current().text("a.hi", "Ann")).isEqualTo("Hello Ann");
            assertThat(translations.current().has("b.hi")).isFalse();
            assertThat(Fixtures.problems(translations, folder))
                    .singleElement()
                    .asString()
                    .startsWith("en/b.lines: ");
        }
    }

    @Test
    void worksWithoutSpring() {
        Fixtures.write(folder, "es/cart.json", "{`items`: `{count} artículos`}");

        Translations translations = Translations.builder()
                .supportedLocales("en", "es")
                .locations("file:" + folder)
                .build();
        Translator spanish = translations.forLocale(Locale.forLanguageTag("es"));
        String text = spanish.text("cart.items", Map.of("count", 3));

        assertThat(text).isEqualTo("3 artículos");
    }
}
