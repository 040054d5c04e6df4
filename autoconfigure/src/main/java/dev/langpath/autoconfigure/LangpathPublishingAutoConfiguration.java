package dev.langpath.autoconfigure;

import dev.langpath.lookup.MessageStore;
import dev.langpath.publish.PublishedCatalogs;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.ServerResponse;

/** Auto-configuration of {@code /_i18n}, for an application that publishes namespaces to browsers. */
@AutoConfiguration(after = LangpathMessagesAutoConfiguration.class)
@ConditionalOnSupportedLocales
@ConditionalOnListProperty("langpath.messages.publish")
@ConditionalOnClass(RouterFunction.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public final class LangpathPublishingAutoConfiguration {

    LangpathPublishingAutoConfiguration() {}

    @Bean
    PublishedCatalogs langpathPublishedCatalogs(MessageStore store, MessagesProperties properties) {
        return new PublishedCatalogs(store, properties.publish());
    }

    @Bean
    @ConditionalOnMissingBean(name = "langpathCatalogRoute")
    RouterFunction<ServerResponse> langpathCatalogRoute(PublishedCatalogs catalogs) {
        return catalogs.route();
    }
}
