package dev.langpath.benchmarks.app;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;

/** A page, a trivial handler and an API, none of which knows of langpath. */
@SpringBootApplication(proxyBeanMethods = false)
@Controller
public class MeasuredApplication {

    private final MessageSource messages;

    MeasuredApplication(MessageSource messages) {
        this.messages = messages;
    }

    public static void main(String[] args) {
        ConfigurableApplicationContext context = SpringApplication.run(MeasuredApplication.class, args);
        System.out.println("READY " + context.getEnvironment().getProperty("local.server.port") + " "
                + ManagementFactory.getRuntimeMXBean().getUptime());
    }

    @Bean
    @ConditionalOnBooleanProperty("cookie-locale")
    static LocaleResolver localeResolver() {
        return new CookieLocaleResolver("LOCALE");
    }

    @GetMapping("/page")
    String page() {
        return "page";
    }

    @GetMapping(
            path = {"/ping", "/api/ping"},
            produces = "text/plain")
    @ResponseBody
    String ping() {
        return "pong";
    }

    @GetMapping(path = "/ping-page", produces = "text/html")
    @ResponseBody
    String pingPage() {
        return "<p>pong";
    }

    @GetMapping("/text/{anything}")
    @ResponseBody
    String text(@RequestParam String key, Locale locale) {
        return messages.getMessage("common.section0.message2", null, locale)
                + messages.getMessage(key, null, "", locale);
    }

    @GetMapping("/api/heap")
    @ResponseBody
    long heap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
