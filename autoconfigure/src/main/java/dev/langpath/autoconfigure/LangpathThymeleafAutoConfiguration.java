package dev.langpath.autoconfigure;

import dev.langpath.Translations;
import dev.langpath.publish.PublishedCatalogs;
import dev.langpath.routing.RoutingProperties;
import dev.langpath.thymeleaf.I18n;
import dev.langpath.thymeleaf.I18nDialect;
import dev.langpath.thymeleaf.LocaleLink;
import dev.langpath.web.LocalizedUrls;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.annotation.RegisterReflection;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.thymeleaf.TemplateEngine;

/** Auto-configuration of the Thymeleaf dialect, which needs no web server. */
@AutoConfiguration(after = {LangpathMessagesAutoConfiguration.class, LangpathRoutingAutoConfiguration.class})
@ConditionalOnSupportedLocales
@ConditionalOnClass(TemplateEngine.class)
@RegisterReflection(
        classes = {I18n.class, LocaleLink.class},
        memberCategories = MemberCategory.INVOKE_PUBLIC_METHODS)
public final class LangpathThymeleafAutoConfiguration {

    LangpathThymeleafAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    I18nDialect langpathDialect(
            Translations translations,
            ObjectProvider<LocalizedUrls> urls,
            ObjectProvider<RoutingProperties> routing,
            ObjectProvider<PublishedCatalogs> published) {
        RoutingProperties properties = routing.getIfAvailable();
        PublishedCatalogs catalogs = published.getIfAvailable();
        return new I18nDialect(
                translations,
                urls.getIfAvailable(),
                properties == null ? "" : properties.parameter(),
                (namespace, locale) -> catalogs == null ? null : catalogs.versionedPath(namespace, locale));
    }

    /** Boot gives dialect beans to its own engine only, and link builders to none. */
    @Bean
    @ConditionalOnMissingBean(name = "langpathDialectPostProcessor")
    static BeanPostProcessor langpathDialectPostProcessor(ObjectProvider<I18nDialect> dialect) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessBeforeInitialization(Object bean, String name) {
                if (bean instanceof TemplateEngine engine && !engine.isInitialized()) {
                    dialect.getObject().addTo(engine);
                }
                return bean;
            }
        };
    }
}
