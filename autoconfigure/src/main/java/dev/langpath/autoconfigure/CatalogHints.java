package dev.langpath.autoconfigure;

import dev.langpath.Translations;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ResourceHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Has a native image include the catalogs on the class path, and the CLDR data that formats them. */
final class CatalogHints implements BeanFactoryInitializationAotProcessor {

    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beanFactory) {
        if (beanFactory.getBeanNamesForType(Translations.class, false, false).length == 0) {
            return null;
        }
        MessagesProperties properties = Binder.get(beanFactory.getBean(Environment.class))
                .bindOrCreate(MessagesProperties.PREFIX, MessagesProperties.class);
        return (context, code) -> {
            ResourceHints resources = context.getRuntimeHints().resources();
            for (String folder : properties.classPathFolders()) {
                if (folder.isEmpty()) {
                    resources.registerPattern("**/*.json").registerPattern("**/*.po");
                } else {
                    resources.registerPattern(folder + "**");
                }
            }
            resources
                    .registerPattern("com/ibm/icu/**/*.res")
                    .registerPattern("com/ibm/icu/**/*.icu")
                    .registerPattern("com/ibm/icu/**/*.nrm");
        };
    }
}
