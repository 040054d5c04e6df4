package dev.langpath.autoconfigure;

import dev.langpath.locale.SupportedLocales;
import dev.langpath.sitemap.MappedPages;
import dev.langpath.sitemap.Sitemap;
import dev.langpath.sitemap.SitemapSource;
import dev.langpath.web.LocalizedUrls;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.ServerResponse;

/** Auto-configuration of {@code /sitemap.xml}, for an application that lists pages for it. */
@AutoConfiguration(after = LangpathRoutingAutoConfiguration.class)
@ConditionalOnSupportedLocales
@ConditionalOnClass(RouterFunction.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@Conditional(LangpathSitemapAutoConfiguration.OnListedPages.class)
@EnableConfigurationProperties(SitemapProperties.class)
public final class LangpathSitemapAutoConfiguration {

    LangpathSitemapAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean(name = "langpathMappedPages")
    MappedPages langpathMappedPages(ListableBeanFactory beans, SitemapProperties properties) {
        return new MappedPages(beans, properties.include());
    }

    @Bean
    @ConditionalOnMissingBean(name = "langpathSitemap")
    RouterFunction<ServerResponse> langpathSitemap(
            LocalizedUrls urls,
            SupportedLocales locales,
            SitemapProperties properties,
            ObjectProvider<SitemapSource> sources) {
        return new Sitemap(
                        urls,
                        locales,
                        properties.exclude(),
                        sources.orderedStream().toList())
                .route();
    }

    static final class OnListedPages extends AnyNestedCondition {

        OnListedPages() {
            super(ConfigurationPhase.REGISTER_BEAN);
        }

        @ConditionalOnListProperty("langpath.sitemap.include")
        static final class Included {}

        @ConditionalOnBean(SitemapSource.class)
        static final class FromData {}
    }
}
