package dev.langpath.autoconfigure;

import dev.langpath.actuate.LangpathEndpoint;
import dev.langpath.actuate.LangpathMetrics;
import dev.langpath.lookup.MessageStore;
import io.micrometer.core.instrument.binder.MeterBinder;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Auto-configuration of the {@code langpath} endpoint and of Micrometer's counters. */
@AutoConfiguration(after = LangpathMessagesAutoConfiguration.class)
@ConditionalOnSupportedLocales
public final class LangpathActuatorAutoConfiguration {

    LangpathActuatorAutoConfiguration() {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    static class EndpointConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "langpathEndpoint")
        @ConditionalOnAvailableEndpoint
        LangpathEndpoint langpathEndpoint(MessageStore store) {
            return new LangpathEndpoint(store);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(MeterBinder.class)
    static class MetricsConfiguration {

        @Bean
        @ConditionalOnMissingBean(name = "langpathMetrics")
        LangpathMetrics langpathMetrics(MessageStore store) {
            return new LangpathMetrics(store);
        }
    }
}
