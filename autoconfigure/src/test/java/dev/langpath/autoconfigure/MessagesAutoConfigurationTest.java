package dev.langpath.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.langpath.CatalogChangedEvent;
import dev.langpath.Translations;
import dev.langpath.Translator;
import dev.langpath.locale.InvalidSettingException;
import dev.langpath.lookup.MessageStore;
import dev.langpath.messagesource.LangpathMessageSource;
import dev.langpath.spi.CatalogLoader;
import dev.langpath.spi.ValueFormatter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.beans.factory.aot.AotServices;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.MessageSource;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.EventListener;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.context.support.StaticMessageSource;

@ExtendWith(OutputCaptureExtension.class)
class MessagesAutoConfigurationTest {

    private static final Locale ES = Locale.forLanguageTag("es");

    @TempDir
    Path folder;

    private ApplicationContextRunner runner;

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
                        return MessagesAutoConfigurationTest.class
                                .getClassLoader()
                                .loadClass(name);
                    }
                })
                .withConfiguration(AutoConfigurations.of(
                        LangpathAutoConfiguration.class,
                        LangpathMessagesAutoConfiguration.class,
                        MessageSourceAutoConfiguration.class))
                .withPropertyValues("langpath.supported-locales=en,es", "spring.messages.basename=old");
    }

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    @Test
    void answersFromCatalogsWithoutAWebServer() {
        runner.run(context -> {
            assertThat(context.getMessage("common.title", null, ES)).isEqualTo("Inicio");
            assertThat(context.getMessage("swap", new String[] {"1", "2"}, ES)).isEqualTo("2 tras 1");
            assertThat(context.getMessage("swap", new Object[] {Map.of("a", "x", "b", "y")}, ES))
                    .isEqualTo("y tras x");
            assertThat(context.getMessage("short", null, ES)).isEqualTo("At least {min} letters");
        });
    }

    @Test
    void keepsSpringsContractForAMissingCode() {
        runner.run(context -> {
            assertThat(context.getMessage("nope", new Object[] {"x"}, "Default {0}", ES))
                    .isEqualTo("Default x");
            assertThat(context.getMessage("nope", null, null, ES)).isNull();

            assertThatExceptionOfType(NoSuchMessageException.class)
                    .isThrownBy(() -> context.getMessage("common.titel", null, ES));
            assertThat(context.getBean(MessageStore.class).diagnostics().missingKeys())
                    .containsExactly("common.titel");
        });
        runner.withPropertyValues("spring.messages.use-code-as-default-message=true")
                .run(context -> assertThat(context.getMessage("nope", null, ES)).isEqualTo("nope"));
    }

    @Test
    void resolvesResolvableCodesAndArguments() {
        Object field = new DefaultMessageSourceResolvable("field");
        runner.run(context -> {
            assertThat(context.getMessage(
                            new DefaultMessageSourceResolvable(new String[] {"nope", "legacy"}, new Object[] {field}),
                            ES))
                    .isEqualTo("Viejo Nombre");
            assertThat(context.getMessage(
                            new DefaultMessageSourceResolvable(new String[] {"nope"}, new Object[] {field}, "{0}!"),
                            ES))
                    .isEqualTo("Nombre!");
            assertThat(context.getMessage("swap", new Object[] {Map.of("a", field, "b", 2)}, ES))
                    .isEqualTo("2 tras Nombre");
        });
    }

    @Test
    void fallsBackToPropertiesButNeverToTheJvmsLocale() {
        Locale jvm = Locale.getDefault();
        Locale.setDefault(Locale.GERMAN);
        try {
            runner.withPropertyValues("langpath.supported-locales=en,es,fr").run(context -> {
                assertThat(context.getMessage("title", null, Locale.FRENCH)).isEqualTo("Home");
                assertThat(context.getMessage("english", null, ES)).isEqualTo("Only in English");
                assertThat(context.getMessage("german", null, null, Locale.FRENCH))
                        .isNull();
                assertThat(context.getBean(Translations.class).current().locale())
                        .isEqualTo(Locale.ENGLISH);
            });
        } finally {
            Locale.setDefault(jvm);
        }
    }

    @Test
    void translatorsReachPropertiesToo() {
        runner.run(context -> {
            Translator spanish = context.getBean(Translations.class).forLocale(ES);
            assertThat(spanish.text("legacy", "x")).isEqualTo("Viejo x");
            assertThat(spanish.html("bold", "<i>", 5)).isEqualTo("<b>&lt;i&gt;</b> 5");
            assertThat(spanish.has("legacy")).isTrue();
            assertThat(spanish.text("swap", new DefaultMessageSourceResolvable("field"), 2))
                    .isEqualTo("2 tras Nombre");
        });
    }

    @Test
    void followsTheRequestsLocaleAndZone() {
        LocaleContextHolder.setLocaleContext(
                new SimpleTimeZoneAwareLocaleContext(ES, TimeZone.getTimeZone("Asia/Tokyo")));
        try {
            runner.run(context -> assertThat(
                            context.getBean(Translations.class).current().text("at", Instant.EPOCH))
                    .isEqualTo("9:00"));
            runner.withPropertyValues("langpath.messages.time-zone=Europe/Madrid")
                    .run(context -> assertThat(context.getBean(Translations.class)
                                    .current()
                                    .text("at", Instant.EPOCH))
                            .isEqualTo("1:00"));
        } finally {
            LocaleContextHolder.resetLocaleContext();
        }
    }

    @Test
    void warnsWhenTheApplicationsOwnSourceHidesCatalogs(CapturedOutput output) {
        runner.withUserConfiguration(Chained.class).run(context -> {
            assertThat(context.getMessage("field", null, ES)).isEqualTo("Nombre");
            assertThat(context.getMessage("legacy", new Object[] {1}, ES)).isEqualTo("Viejo 1");
            assertThat(context.getBean(Translations.class).forLocale(ES).text("nope"))
                    .isEqualTo("nope");
            assertThat(output).doesNotContain("hides the catalogs");
        });
        runner.withBean("messageSource", StaticMessageSource.class).run(context -> {
            assertThat(context).getBean(MessageSource.class).isInstanceOf(StaticMessageSource.class);
            assertThat(output).containsOnlyOnce("setParentMessageSource(new LangpathMessageSource(translations));");
        });
    }

    @Test
    void usesLoaderAndFormatterBeansAndPublishesChanges() {
        runner.withUserConfiguration(Extensions.class).run(context -> {
            assertThat(context.getMessage("title", null, ES)).isEqualTo("From a loader");
            assertThat(context.getMessage("size", new Object[] {2048}, ES)).isEqualTo("2 KiB");
            write("i18n/es/common.json", "{\"size\": \"Ocupa {n, bytes}\"}");

            context.getBean(Translations.class).reload();

            assertThat(context.getMessage("size", new Object[] {2048}, ES)).isEqualTo("Ocupa 2 KiB");
            assertThat(context.getBean(Extensions.class).events).containsExactly(new CatalogChangedEvent(ES, "common"));
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "preload=*|i18n/en/common.json:2:40: size: 'bytes' is no argument type.",
                "preload=cart|langpath.messages.preload has 'cart', which is not among the namespaces [common]",
                "default-namespace=comon|langpath.messages.default-namespace has 'comon'",
                "locations=ftp://x/|has an unknown scheme",
                "html.tags=b,script|langpath.messages.html.tags has 'script'",
                "fallbacks.es=???|langpath.messages.fallbacks",
                "location=x|Did you mean langpath.messages.locations?"
            })
    void stopsStartUpOnASettingThatCannotWork(String setting, String problem) {
        runner.withPropertyValues("langpath.messages." + setting)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .isInstanceOf(InvalidSettingException.class)
                        .hasMessageContaining(problem));
    }

    @Test
    void staysOffWithoutSupportedLocales() {
        new ApplicationContextRunner()
                .withConfiguration(
                        AutoConfigurations.of(LangpathAutoConfiguration.class, LangpathMessagesAutoConfiguration.class))
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean(Translations.class));
    }

    @Test
    void keepsDevToolsFromRestartingForACatalog() {
        runner.withPropertyValues("langpath.messages.reload=1s", "spring.devtools.restart.additional-exclude=own/**")
                .run(context -> {
                    new DevToolsSupport(context.getEnvironment()).postProcessBeanFactory(context.getBeanFactory());
                    assertThat(context.getEnvironment().getProperty("spring.devtools.restart.additional-exclude"))
                            .isEqualTo("own/**,i18n/**");
                });
    }

    @Test
    void registersRuntimeHintsForTheConfiguredFolders() {
        runner.withPropertyValues("langpath.messages.locations=classpath*:i18n/,classpath:texts/{locale}.json")
                .run(context -> {
                    GenerationContext generation = mock();
                    RuntimeHints hints = new RuntimeHints();
                    when(generation.getRuntimeHints()).thenReturn(hints);
                    AotServices.factories().load(BeanFactoryInitializationAotProcessor.class).stream()
                            .filter(CatalogHints.class::isInstance)
                            .findFirst()
                            .orElseThrow()
                            .processAheadOfTime(context.getBeanFactory())
                            .applyTo(generation, null);
                    Predicate<String> included = path ->
                            RuntimeHintsPredicates.resource().forResource(path).test(hints);

                    assertThat(List.of(
                                    "i18n/es/admin/users.json",
                                    "texts/es.json",
                                    "com/ibm/icu/impl/data/icudata/plurals.res"))
                            .allMatch(included);
                    assertThat(included).rejects("secrets.json");
                });
    }

    @Configuration(proxyBeanMethods = false)
    static class Chained {

        @Bean
        MessageSource messageSource(Translations translations) {
            ResourceBundleMessageSource messageSource = new ResourceBundleMessageSource();
            messageSource.setBasename("old");
            messageSource.setParentMessageSource(new LangpathMessageSource(translations));
            return messageSource;
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Extensions {

        final List<CatalogChangedEvent> events = new CopyOnWriteArrayList<>();

        @Bean
        CatalogLoader loader(MessageSource needsTheMessageSource) {
            return (locale, namespace) -> Map.of("title", "From a loader");
        }

        @Bean
        ValueFormatter bytes() {
            return new ValueFormatter() {
                @Override
                public String name() {
                    return "bytes";
                }

                @Override
                public String format(Object value, Locale locale, Map<String, String> options) {
                    return ((Number) value).longValue() / 1024 + " KiB";
                }
            };
        }

        @EventListener
        void changed(CatalogChangedEvent event) {
            events.add(event);
        }
    }
}
