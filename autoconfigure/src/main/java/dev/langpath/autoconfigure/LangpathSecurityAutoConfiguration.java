package dev.langpath.autoconfigure;

import dev.langpath.security.SecurityMessages;
import dev.langpath.servlet.ReplayedRequestFilter;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.security.authentication.ProviderManager;

/** Auto-configuration that keeps Spring Security's messages and saved requests in the URL's language. */
@AutoConfiguration
@ConditionalOnSupportedLocales
@ConditionalOnClass(ProviderManager.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public final class LangpathSecurityAutoConfiguration {

    private static final int SECURITY_FILTER_ORDER = -100;

    LangpathSecurityAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean(name = "langpathSecurityMessagesPostProcessor")
    static BeanPostProcessor langpathSecurityMessagesPostProcessor(ApplicationContext context) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof ProviderManager manager) {
                    new SecurityMessages(context).applyTo(manager);
                }
                return bean;
            }
        };
    }

    @Bean
    @ConditionalOnMissingBean(name = "langpathReplayedRequestFilter")
    FilterRegistrationBean<ReplayedRequestFilter> langpathReplayedRequestFilter(Environment environment) {
        FilterRegistrationBean<ReplayedRequestFilter> registration =
                new FilterRegistrationBean<>(new ReplayedRequestFilter());
        registration.setOrder(
                environment.getProperty("spring.security.filter.order", Integer.class, SECURITY_FILTER_ORDER) + 1);
        return registration;
    }
}
