package dev.langpath.autoconfigure;

import dev.langpath.Translations;
import dev.langpath.TranslationsBuilder;
import dev.langpath.locale.SupportedLocales;
import dev.langpath.lookup.MessageStore;
import dev.langpath.messagesource.LangpathMessageSource;
import dev.langpath.spi.CatalogLoader;
import dev.langpath.spi.ValueFormatter;
import java.io.IOException;
import java.util.Objects;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.autoconfigure.context.MessageSourceProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ClassUtils;

/** Auto-configuration of {@link Translations} and of the {@code MessageSource} over them. */
@AutoConfiguration(after = LangpathAutoConfiguration.class, before = MessageSourceAutoConfiguration.class)
@ConditionalOnSupportedLocales
@EnableConfigurationProperties(MessagesProperties.class)
public final class LangpathMessagesAutoConfiguration {

    private static final String MESSAGE_SOURCE = AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME;

    LangpathMessagesAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    Translations langpathTranslations(
            ApplicationContext context,
            SupportedLocales locales,
            MessagesProperties properties,
            ObjectProvider<CatalogLoader> loaders,
            ObjectProvider<ValueFormatter> formatters) {
        TranslationsBuilder builder = properties.toBuilder(locales)
                .classLoader(classLoaderOf(context))
                .reload(DevToolsSupport.reloadInterval(properties, context.getClassLoader()))
                .listener(context::publishEvent);
        if (properties.timeZone() == null) {
            builder.timeZone(() -> LocaleContextHolder.getTimeZone().toZoneId());
        }
        loaders.orderedStream().forEach(builder::loader);
        formatters.orderedStream().forEach(builder::formatter);
        return builder.build();
    }

    /** A post-processor, so that an application's own {@code Translations} follow the request too. */
    @Bean
    static BeanPostProcessor langpathTranslationsPostProcessor(BeanFactory beans) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessBeforeInitialization(Object bean, String name) {
                if (bean instanceof Translations translations) {
                    translations.unwrap(MessageStore.class).setFramework(new SpringMessages(beans));
                }
                return bean;
            }
        };
    }

    @Bean(destroyMethod = "")
    MessageStore langpathMessageStore(Translations translations) {
        return translations.unwrap(MessageStore.class);
    }

    @Bean(MESSAGE_SOURCE)
    @ConditionalOnMissingBean(name = MESSAGE_SOURCE, search = SearchStrategy.CURRENT)
    LangpathMessageSource messageSource(
            ApplicationContext context, SupportedLocales locales, ObjectProvider<Translations> translations)
            throws IOException {
        Binder binder = Binder.get(context.getEnvironment());
        MessageSourceProperties properties = binder.bindOrCreate("spring.messages", MessageSourceProperties.class);
        LangpathMessageSource source = new LangpathMessageSource(translations::getObject);
        source.setUseCodeAsDefaultMessage(properties.isUseCodeAsDefaultMessage());
        source.setAlwaysUseMessageFormat(properties.isAlwaysUseMessageFormat());
        if (PropertiesMessageSource.exists(properties, locales, classLoaderOf(context))) {
            boolean systemFallback = binder.bind("spring.messages.fallback-to-system-locale", Boolean.class)
                            .isBound()
                    && properties.isFallbackToSystemLocale();
            PropertiesMessageSource files = new PropertiesMessageSource(
                    properties, systemFallback, locales.defaultLocale(), classLoaderOf(context));
            files.setParentMessageSource(context.getParent());
            source.setParentMessageSource(files);
        }
        return source;
    }

    @Bean
    SmartInitializingSingleton langpathHiddenCatalogsCheck(ApplicationContext context, MessageStore store) {
        return () -> {
            MessageSource source = context.getBean(MESSAGE_SOURCE, MessageSource.class);
            while (source instanceof HierarchicalMessageSource child && !(source instanceof LangpathMessageSource)) {
                source = child.getParentMessageSource();
            }
            if (!(source instanceof LangpathMessageSource)
                    && !store.index().files().isEmpty()) {
                LogFactory.getLog(getClass())
                        .warn("Your messageSource bean hides the catalogs in "
                                + store.settings().locations()
                                + " from #{...} and from validation. Remove it, or give its method a Translations parameter and add: "
                                + "messageSource.setParentMessageSource(new LangpathMessageSource(translations));");
            }
        };
    }

    @Bean
    @ConditionalOnClass(name = DevToolsSupport.MARKER)
    static DevToolsSupport langpathDevToolsSupport(ConfigurableEnvironment environment) {
        return new DevToolsSupport(environment);
    }

    private static ClassLoader classLoaderOf(ApplicationContext context) {
        return Objects.requireNonNullElseGet(context.getClassLoader(), ClassUtils::getDefaultClassLoader);
    }
}
