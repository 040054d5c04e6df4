package dev.langpath.autoconfigure;

import dev.langpath.Translations;
import dev.langpath.catalog.PropertiesSettings;
import dev.langpath.messagesource.LangpathMessageSource;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.HierarchicalBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.autoconfigure.context.MessageSourceProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.ClassUtils;

/** Takes the place of Boot's {@code MessageSource}, and so of its reading of {@code spring.messages.*}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnSupportedLocales
@ConditionalOnMissingBean(name = AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, search = SearchStrategy.CURRENT)
final class MessageSourceConfiguration {

    static final String BUNDLES = "langpathPropertiesSettings";

    @Bean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME)
    LangpathMessageSource messageSource(Environment environment, ObjectProvider<Translations> translations) {
        LangpathMessageSource source = new LangpathMessageSource(translations::getObject);
        source.setUseCodeAsDefaultMessage(isOn(environment, "spring.messages.use-code-as-default-message"));
        source.setAlwaysUseMessageFormat(isOn(environment, "spring.messages.always-use-message-format"));
        return source;
    }

    @Bean(BUNDLES)
    PropertiesSettings langpathPropertiesSettings(ApplicationContext context) throws IOException {
        Environment environment = context.getEnvironment();
        MessageSourceProperties properties =
                Binder.get(environment).bindOrCreate("spring.messages", MessageSourceProperties.class);
        Charset encoding = properties.getEncoding();
        List<Resource> common = commonMessages(environment);
        // As with Boot, a file that is named and absent stops the application.
        read(common, encoding);
        // Boot's default would make the language of a page depend on the server's.
        boolean systemFallback = isOn(environment, "spring.messages.fallback-to-system-locale");
        Duration cacheDuration = properties.getCacheDuration();
        return new PropertiesSettings(
                basenames(environment),
                classLoaderOf(context),
                encoding,
                properties.isAlwaysUseMessageFormat(),
                systemFallback,
                cacheDuration == null || cacheDuration.isNegative() ? null : cacheDuration,
                common.isEmpty() ? null : () -> read(common, encoding));
    }

    /** The bundles to read, or null if the application has its own {@code MessageSource}, which reads what it likes. */
    static @Nullable PropertiesSettings bundles(HierarchicalBeanFactory beans) {
        return beans.containsLocalBean(BUNDLES) ? beans.getBean(BUNDLES, PropertiesSettings.class) : null;
    }

    /** The patterns of the bundles' files on the class path. */
    static List<String> bundlePatterns(Environment environment) {
        return basenames(environment).stream()
                .map(basename -> basename.strip().replace('.', '/'))
                .flatMap(path -> Stream.of(path + ".properties", path + "_*.properties"))
                .toList();
    }

    // This and the next property are bound by name, because their getters in MessageSourceProperties need Boot 3.4.
    private static List<String> basenames(Environment environment) {
        return Binder.get(environment)
                .bind("spring.messages.basename", Bindable.listOf(String.class))
                .orElseGet(() -> List.of("messages"));
    }

    static List<Resource> commonMessages(Environment environment) {
        return Binder.get(environment)
                .bind("spring.messages.common-messages", Bindable.listOf(Resource.class))
                .orElseGet(List::of);
    }

    private static boolean isOn(Environment environment, String property) {
        return Binder.get(environment).bind(property, Boolean.class).orElse(false);
    }

    static ClassLoader classLoaderOf(ApplicationContext context) {
        return Objects.requireNonNullElseGet(context.getClassLoader(), ClassUtils::getDefaultClassLoader);
    }

    private static Map<String, String> read(List<Resource> resources, Charset encoding) throws IOException {
        Properties texts = new Properties();
        for (Resource resource : resources) {
            PropertiesLoaderUtils.fillProperties(texts, new EncodedResource(resource, encoding));
        }
        return texts.stringPropertyNames().stream().collect(Collectors.toMap(Function.identity(), texts::getProperty));
    }
}
