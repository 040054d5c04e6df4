package dev.langpath.autoconfigure;

import dev.langpath.lookup.DaemonThreads;
import dev.langpath.lookup.MessageStore;
import dev.langpath.routing.RoutedUrls;
import dev.langpath.routing.Router;
import dev.langpath.routing.RoutingProperties;
import dev.langpath.servlet.Detection;
import dev.langpath.servlet.Exchanges;
import dev.langpath.servlet.PageArgumentResolver;
import dev.langpath.servlet.RoutingFilter;
import dev.langpath.servlet.RoutingLocaleResolver;
import dev.langpath.servlet.application.ServletApplication;
import dev.langpath.web.LocaleDetector;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Auto-configuration of locale routing for Spring MVC. */
@AutoConfiguration(
        after = {LangpathMessagesAutoConfiguration.class, LangpathRoutingAutoConfiguration.class},
        beforeName = {
            "org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration",
            "org.springframework.boot.autoconfigure.web.servlet.WebMvcAutoConfiguration"
        })
@ConditionalOnSupportedLocales
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@EnableConfigurationProperties(CookieProperties.class)
public final class LangpathWebMvcAutoConfiguration {

    LangpathWebMvcAutoConfiguration() {}

    @Bean
    ServletApplication langpathApplication(Environment environment) {
        return new ServletApplication(LangpathRoutingAutoConfiguration.servletPath(environment));
    }

    @Bean
    Exchanges langpathExchanges(
            ApplicationContext context,
            Router router,
            ServletApplication application,
            RoutingProperties routing,
            CookieProperties cookie,
            LocaleResolverPostProcessor postProcessor) {
        // The post-processor finds the application's resolver only when that bean is created, so it is created now.
        context.getBean(DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME);
        return new Exchanges(
                router,
                application,
                new Detection(routing.detection(), detectorsByName(context), postProcessor.found(), cookie.toCookie()),
                context,
                LangpathRoutingAutoConfiguration.servletPath(context.getEnvironment()));
    }

    /** The detectors by bean name, in their {@code @Order}. Spring gives the names and the order separately. */
    private static Map<String, LocaleDetector> detectorsByName(ApplicationContext context) {
        IdentityHashMap<LocaleDetector, String> names = new IdentityHashMap<>();
        context.getBeansOfType(LocaleDetector.class).forEach((name, detector) -> names.put(detector, name));
        Map<String, LocaleDetector> detectors = new LinkedHashMap<>();
        context.getBeanProvider(LocaleDetector.class)
                .orderedStream()
                .forEach(detector -> detectors.put(names.getOrDefault(detector, detector.toString()), detector));
        return detectors;
    }

    @Bean
    RoutedUrls.CurrentPage langpathCurrentPage(ObjectProvider<Exchanges> provider) {
        Supplier<Exchanges> exchanges = SingletonSupplier.of(provider::getObject);
        return () -> Exchanges.currentPage(exchanges);
    }

    @Bean
    SmartInitializingSingleton langpathInspection(
            WebApplicationContext context, ServletApplication application, Exchanges exchanges) {
        return () ->
                application.inspect(context, Objects.requireNonNull(context.getServletContext()), exchanges.router());
    }

    @Bean
    @ConditionalOnBean(MessageStore.class)
    FirstPageWarmUp langpathWarmUp(MessageStore store) {
        return new FirstPageWarmUp(!store.index().files().isEmpty(), DaemonThreads.pool("langpath-warm-up", 1));
    }

    @Bean
    @ConditionalOnMissingBean(name = "langpathRoutingFilter")
    RoutingFilterRegistration langpathRoutingFilter(ApplicationContext context, ObjectProvider<Exchanges> exchanges) {
        return new RoutingFilterRegistration(new RoutingFilter(
                SingletonSupplier.of(exchanges::getObject),
                SingletonSupplier.of(() -> RoutingFilterRegistration.preview(context)),
                SingletonSupplier.of(() -> RoutingFilterRegistration.observation(context))));
    }

    @Bean
    @ConditionalOnMissingBean(name = DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME)
    LocaleResolver localeResolver(ObjectProvider<Exchanges> exchanges) {
        return new RoutingLocaleResolver(SingletonSupplier.of(exchanges::getObject));
    }

    @Bean
    static LocaleResolverPostProcessor langpathLocaleResolverPostProcessor(ObjectProvider<Exchanges> exchanges) {
        return new LocaleResolverPostProcessor(new RoutingLocaleResolver(SingletonSupplier.of(exchanges::getObject)));
    }

    @Bean
    @ConditionalOnMissingBean(name = "langpathPageArguments")
    WebMvcConfigurer langpathPageArguments(ObjectProvider<Exchanges> exchanges) {
        return new WebMvcConfigurer() {
            @Override
            public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
                resolvers.add(new PageArgumentResolver(SingletonSupplier.of(exchanges::getObject)));
            }
        };
    }
}
