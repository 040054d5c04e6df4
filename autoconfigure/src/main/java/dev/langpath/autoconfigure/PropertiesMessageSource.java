package dev.langpath.autoconfigure;

import dev.langpath.locale.BoundedCache;
import dev.langpath.locale.SupportedLocales;
import java.io.IOException;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.context.MessageSourceProperties;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** The application's {@code messages.properties}, read as Boot would, but falling back to the default locale. */
final class PropertiesMessageSource extends ResourceBundleMessageSource {

    private static final int MAX_LOCALES = 256;

    // Spring's own default locale would not do: it comes before the base file, and hides its English.
    private final Locale defaultLocale;

    // Locales with the same files share a map, as callers may bring any number of them.
    private final BoundedCache<List<ResourceBundle>, Map<String, String>> merged =
            new BoundedCache<>(MAX_LOCALES, PropertiesMessageSource::merge);

    // One map a locale, in place of a walk through the bundles of two, wins back what asking the catalogs first costs.
    private final BoundedCache<Locale, Map<String, String>> texts =
            new BoundedCache<>(MAX_LOCALES, locale -> merged.get(bundlesOf(locale)));

    /** @param systemFallback whether the application asks for the JVM's locale as a fallback, which Boot assumes */
    PropertiesMessageSource(
            MessageSourceProperties properties, boolean systemFallback, Locale defaultLocale, ClassLoader classLoader)
            throws IOException {
        this.defaultLocale = defaultLocale;
        setBeanClassLoader(classLoader);
        setBasenames(properties.getBasename().toArray(String[]::new));
        setDefaultEncoding(properties.getEncoding().name());
        setFallbackToSystemLocale(systemFallback);
        setAlwaysUseMessageFormat(properties.isAlwaysUseMessageFormat());
        if (properties.getCacheDuration() != null) {
            setCacheMillis(properties.getCacheDuration().toMillis());
        }
        if (properties.getCommonMessages() != null) {
            Properties common = new Properties();
            for (Resource resource : properties.getCommonMessages()) {
                PropertiesLoaderUtils.fillProperties(common, new EncodedResource(resource, properties.getEncoding()));
            }
            setCommonMessages(common);
        }
    }

    /** Whether there is any such file. Spring seeks one that is absent again on every call, and logs it. */
    static boolean exists(MessageSourceProperties properties, SupportedLocales locales, ClassLoader classLoader) {
        List<String> suffixes = Stream.concat(
                        Stream.of(""),
                        locales.all().stream().flatMap(locale -> Stream.of("_" + locale.getLanguage(), "_" + locale)))
                .distinct()
                .toList();
        return properties.getCommonMessages() != null
                || properties.getBasename().stream()
                        .flatMap(name -> suffixes.stream()
                                .map(suffix -> name.strip().replace('.', '/') + suffix + ".properties"))
                        .anyMatch(file -> classLoader.getResource(file) != null);
    }

    @Override
    protected @Nullable String resolveCodeWithoutArguments(String code, Locale locale) {
        if (isReadOnce()) {
            return texts.get(locale).get(code);
        }
        String text = super.resolveCodeWithoutArguments(code, locale);
        return text != null || locale.equals(defaultLocale)
                ? text
                : super.resolveCodeWithoutArguments(code, defaultLocale);
    }

    @Override
    protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
        if (isReadOnce() && !texts.get(locale).containsKey(code)) {
            return null;
        }
        MessageFormat format = super.resolveCode(code, locale);
        return format != null || locale.equals(defaultLocale) ? format : super.resolveCode(code, defaultLocale);
    }

    // With a cache duration, or a locale that the JVM lacks, Spring throws before the default locale has its turn.
    @Override
    protected @Nullable ResourceBundle getResourceBundle(String basename, Locale locale) {
        try {
            return super.getResourceBundle(basename, locale);
        } catch (MissingResourceException ex) {
            return null;
        }
    }

    private boolean isReadOnce() {
        return getCacheMillis() < 0;
    }

    private List<ResourceBundle> bundlesOf(Locale locale) {
        return Stream.of(locale, defaultLocale)
                .flatMap(own -> getBasenameSet().stream().map(basename -> getResourceBundle(basename, own)))
                .filter(Objects::nonNull)
                .toList();
    }

    private static Map<String, String> merge(List<ResourceBundle> bundles) {
        Map<String, String> merged = new HashMap<>();
        for (ResourceBundle bundle : bundles) {
            for (String code : bundle.keySet()) {
                if (bundle.getObject(code) instanceof String text) {
                    merged.putIfAbsent(code, text);
                }
            }
        }
        return merged;
    }
}
