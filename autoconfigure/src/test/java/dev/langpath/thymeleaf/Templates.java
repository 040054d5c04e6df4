package dev.langpath.thymeleaf;

import dev.langpath.Translations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;

/** Renders templates given as text, outside a request, over catalogs in memory. */
final class Templates implements AutoCloseable {

    private final Translations translations;
    private final TemplateEngine engine = new SpringTemplateEngine();

    /** @param files each file's name below the folder, followed by its content */
    Templates(Path folder, String... files) {
        write(folder, files);
        translations = Translations.builder()
                .supportedLocales("en", "es", "ar")
                .locations(folder.toUri().toString())
                .build();
        engine.addDialect(new I18nDialect(translations, null, "_locale", (namespace, locale) -> null));
    }

    static void write(Path folder, String... files) {
        try {
            for (int i = 0; i < files.length; i += 2) {
                Files.createDirectories(folder.resolve(files[i]).getParent());
                Files.writeString(folder.resolve(files[i]), files[i + 1]);
            }
        } catch (IOException ex) {
            throw new UncheckedIOException(ex);
        }
    }

    String render(String tag, String template) {
        return render(tag, template, Map.of());
    }

    String render(String tag, String template, Map<String, Object> variables) {
        return engine.process(template, new Context(Locale.forLanguageTag(tag), variables));
    }

    @Override
    public void close() {
        translations.close();
    }
}
