package dev.langpath.sample;

import dev.langpath.Translations;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The build generates {@code Messages} from the English catalogs. */
@Configuration(proxyBeanMethods = false)
class MessagesConfiguration {

    @Bean
    Messages messages(Translations translations) {
        return Messages.of(translations);
    }
}
