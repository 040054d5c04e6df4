package dev.langpath.autoconfigure;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** A context runner whose class path holds catalogs and properties files. */
abstract class WithCatalogs {

    static final Locale ES = Locale.forLanguageTag("es");

    @TempDir
    Path folder;

    ApplicationContextRunner runner;

    @BeforeEach
    void writeCatalogs() throws IOException {
        write("i18n/en/common.json", """
                {"title": "Home", "swap": "{a} before {b}", "short": "At least {min} letters", "field": "Name",
                 "at": "{when, time, short}", "size": "{n, bytes}"}""");
        write("i18n/es/common.json", "{\"title\": \"Inicio\", \"swap\": \"{b} tras {a}\", \"field\": \"Nombre\"}");
        write("old.properties", "legacy=Old {0}\ntitle=Hidden\nbold=<b>{0}</b> {1,number}");
        write("old_es.properties", "legacy=Viejo {0}");
        write("old_en.properties", "english=Only in English");
        write("old_de.properties", "german=Nur auf Deutsch");
        runner = new ApplicationContextRunner()
                .withClassLoader(new URLClassLoader(new URL[] {folder.toUri().toURL()}, null) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        return WithCatalogs.class.getClassLoader().loadClass(name);
                    }
                })
                .withConfiguration(AutoConfigurations.of(
                        LangpathAutoConfiguration.class,
                        LangpathMessagesAutoConfiguration.class,
                        MessageSourceAutoConfiguration.class))
                .withPropertyValues("langpath.supported-locales=en,es", "spring.messages.basename=old");
    }

    void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }
}
