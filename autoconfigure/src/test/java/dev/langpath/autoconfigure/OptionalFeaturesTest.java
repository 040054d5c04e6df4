package dev.langpath.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.langpath.Translations;
import dev.langpath.actuate.LangpathEndpoint;
import dev.langpath.sitemap.SitemapSource;
import dev.langpath.thymeleaf.I18nDialect;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.web.servlet.function.RouterFunction;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;

@ExtendWith(OutputCaptureExtension.class)
class OptionalFeaturesTest {

    private static final AutoConfigurations FEATURES = AutoConfigurations.of(
            LangpathAutoConfiguration.class,
            LangpathMessagesAutoConfiguration.class,
            LangpathRoutingAutoConfiguration.class,
            LangpathThymeleafAutoConfiguration.class,
            LangpathPublishingAutoConfiguration.class,
            LangpathSitemapAutoConfiguration.class,
            LangpathActuatorAutoConfiguration.class);
    private static final String[] PROPERTIES = {
        "langpath.supported-locales=en,es", "langpath.messages.locations=classpath:dialect/i18n/"
    };

    private final WebApplicationContextRunner web =
            new WebApplicationContextRunner().withConfiguration(FEATURES).withPropertyValues(PROPERTIES);
    private final ApplicationContextRunner plain =
            new ApplicationContextRunner().withConfiguration(FEATURES).withPropertyValues(PROPERTIES);

    @Test
    void nothingIsServedOrExposedUnasked() {
        web.run(context ->
                assertThat(context).doesNotHaveBean(RouterFunction.class).doesNotHaveBean(LangpathEndpoint.class));
    }

    @Test
    void aSourceAloneTurnsTheSitemapOn() {
        web.withBean(SitemapSource.class, () -> Stream::empty)
                .run(context -> assertThat(context).hasBean("langpathSitemap"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            langpath.messages.publish[0]=cart | langpath.messages.publish has 'cart', which is neither among
            langpath.messages.publish=*       | langpath.messages.publish has '*'
            langpath.sitemap.include=/a/{b    | langpath.sitemap.include has '/a/{b', which is not a path pattern
            langpath.sitemap.includes=/a      | Did you mean langpath.sitemap.include?
            """)
    void aWrongSettingStopsStartUp(String setting, String message) {
        web.withPropertyValues(setting)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining(message));
    }

    @Test
    void anEngineOfTheApplicationsOwnGetsTheDialectWithoutAWebServer() {
        plain.withBean(TemplateEngine.class, SpringTemplateEngine::new)
                .run(context -> assertThat(context.getBean(TemplateEngine.class)
                                .process("<p i18n:text=\"hello\"></p>", new Context(Locale.forLanguageTag("es"))))
                        .isEqualTo("<p>Hola</p>"));
    }

    @Test
    void aMailLinksToTheBaseUrlInItsContextsLocale() {
        plain.withPropertyValues("langpath.routing.base-url=https://shop.test/")
                .run(context -> assertThat(mail(context.getBean(I18nDialect.class)))
                        .isEqualTo("https://shop.test/es/orders/7?a=1 https://shop.test/en/about"));
    }

    @Test
    void aMailWithoutAHostGetsPathsAndOneWarning(CapturedOutput log) {
        plain.run(context ->
                assertThat(mail(context.getBean(I18nDialect.class))).isEqualTo("/es/orders/7?a=1 /en/about"));
        assertThat(log).containsOnlyOnce("Set langpath.routing.base-url.");
    }

    private static String mail(I18nDialect dialect) {
        TemplateEngine engine = new SpringTemplateEngine();
        dialect.addTo(engine);
        return engine.process(
                "[[@{/orders/{id}(id=7,a=1)}]] [[${#i18n.url('/about', 'en')}]]",
                new Context(Locale.forLanguageTag("es")));
    }

    @Test
    void theRestWorksWithoutThymeleafActuatorAndMicrometer() {
        web.withClassLoader(
                        new FilteredClassLoader("org.thymeleaf", "io.micrometer", "org.springframework.boot.actuate"))
                .run(context -> assertThat(context)
                        .hasSingleBean(Translations.class)
                        .doesNotHaveBean(I18nDialect.class)
                        .doesNotHaveBean("langpathMetrics"));
    }
}
