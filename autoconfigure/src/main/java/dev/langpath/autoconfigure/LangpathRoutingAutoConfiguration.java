package dev.langpath.autoconfigure;

import dev.langpath.links.LocalizedLinkBuilder;
import dev.langpath.locale.SupportedLocales;
import dev.langpath.lookup.MessageStore;
import dev.langpath.routing.Application;
import dev.langpath.routing.RoutedUrls;
import dev.langpath.routing.RoutedUrls.CurrentPage;
import dev.langpath.routing.Router;
import dev.langpath.routing.UrlScheme;
import java.util.LinkedHashSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.util.pattern.PathPattern;
import org.thymeleaf.TemplateEngine;

/** Auto-configuration of localized URLs and of Thymeleaf's links, which need no web server. */
@AutoConfiguration(after = LangpathAutoConfiguration.class)
@ConditionalOnSupportedLocales
@ConditionalOnClass(PathPattern.class)
@EnableConfigurationProperties(RoutingProperties.class)
public final class LangpathRoutingAutoConfiguration {

    LangpathRoutingAutoConfiguration() {}

    @Bean
    Router langpathRouter(
            SupportedLocales locales,
            RoutingProperties properties,
            ObjectProvider<Application> application,
            ObjectProvider<MessageStore> messages) {
        UrlScheme scheme = new UrlScheme(
                locales, properties, (key, locale) -> messages.getObject().source(key, locale));
        return new Router(scheme, application.getIfAvailable(() -> Application.NONE));
    }

    /** A fallback, so that an application's own {@code LocalizedUrls} is the one that gets injected. */
    @Bean
    @Fallback
    RoutedUrls langpathUrls(Router router, Environment environment, ObjectProvider<CurrentPage> currentPage) {
        String basePath = pathProperty(environment, "server.servlet.context-path") + servletPath(environment);
        return new RoutedUrls(router, basePath, currentPage.getIfAvailable(() -> () -> null));
    }

    static String servletPath(Environment environment) {
        return pathProperty(environment, "spring.mvc.servlet.path");
    }

    private static String pathProperty(Environment environment, String name) {
        return StringUtils.trimTrailingCharacter(
                environment.getProperty(name, "").strip(), '/');
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(TemplateEngine.class)
    static class LinkConfiguration {

        @Bean
        static BeanPostProcessor langpathLinkBuilderPostProcessor(ObjectProvider<RoutedUrls> provider) {
            Supplier<RoutedUrls> urls = SingletonSupplier.of(provider::getObject);
            return new BeanPostProcessor() {
                @Override
                public Object postProcessBeforeInitialization(Object bean, String name) {
                    if (bean instanceof TemplateEngine engine && !engine.isInitialized()) {
                        engine.setLinkBuilders(engine.getLinkBuilders().stream()
                                .map(builder -> new LocalizedLinkBuilder(builder, urls))
                                .collect(Collectors.toCollection(LinkedHashSet::new)));
                    }
                    return bean;
                }
            };
        }
    }
}
