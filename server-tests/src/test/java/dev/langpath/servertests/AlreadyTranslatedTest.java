package dev.langpath.servertests;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.i18n.AcceptHeaderLocaleResolver;
import org.springframework.web.servlet.i18n.CookieLocaleResolver;
import org.springframework.web.servlet.i18n.LocaleChangeInterceptor;
import org.springframework.web.servlet.i18n.SessionLocaleResolver;

/** Applications with the usual tutorial set-up, and no Java changed. */
@ExtendWith(OutputCaptureExtension.class)
class AlreadyTranslatedTest {

    private static final String[] SETTINGS = {
        "langpath.supported-locales=en,de,es",
        "spring.messages.basename=legacy/messages",
        "langpath.messages.locations=classpath*:none/"
    };

    @Test
    void theUrlWinsOverASessionResolver(CapturedOutput log) {
        try (Server server = Server.start(Tutorial.class, SETTINGS)) {
            Client browser = server.client();
            assertThat(browser.get("/de/greeting").body()).contains("Willkommen");
            Reply switched = browser.visit("/de/greeting?a=1&lang=es");
            assertThat(switched.target()).isEqualTo("/es/greeting?a=1");
            assertThat(switched.body()).contains("Bienvenido");
            assertThat(browser.get("/").location()).isEqualTo("/es");
            assertThat(server.get("/api/where?lang=de").body()).isEqualTo("de /api/where");
            assertThat(server.get("/de/where?lang=").body()).isEqualTo("de /where");
            assertThat(log).containsOnlyOnce("your localeResolver bean (SessionLocaleResolver)");

            assertThat(browser.get("/de/injected").body()).isEqualTo("de");
            browser.get("/de/move");
            assertThat(browser.get("/de/zone").body()).isEqualTo("de Europe/Madrid");
        }
    }

    @Test
    void aCookieResolverKeepsItsSayWhereNoUrlDecides() {
        try (Server server = Server.start(OwnCookie.class, SETTINGS)) {
            assertThat(server.get("/", "Cookie: language=de", "Accept-Language: es")
                            .location())
                    .isEqualTo("/de");
            assertThat(server.get("/", "Accept-Language: fr,es;q=0.5").location())
                    .isEqualTo("/es");
            assertThat(server.get("/").location()).isEqualTo("/en");
            assertThat(server.get("/api/where", "Cookie: language=de").body()).isEqualTo("de /api/where");
            assertThat(server.get("/es/where", "Cookie: language=de").body()).isEqualTo("es /where");
            assertThat(server.get("/es/where", "Cookie: language=!!").body()).isEqualTo("es /where");
        }
    }

    @Test
    void aResolverThatExpectsTheRestOfTheChainCostsNoPage() {
        try (Server server = Server.start(Profile.class, SETTINGS)) {
            assertThat(server.get("/es/where").body()).isEqualTo("es /where");
            assertThat(server.get("/api/where").body()).isEqualTo("de /api/where");
        }
    }

    @Test
    void aHeaderResolverKeepsItsDefault() {
        try (Server server = Server.start(GermanByDefault.class, SETTINGS)) {
            assertThat(server.get("/").location()).isEqualTo("/de");
            assertThat(server.get("/", "Accept-Language: fr").location()).isEqualTo("/de");
            assertThat(server.get("/", "Accept-Language: es-MX").location()).isEqualTo("/es");
        }
    }

    static class GermanByDefault {
        @Bean
        LocaleResolver localeResolver() {
            AcceptHeaderLocaleResolver resolver = new AcceptHeaderLocaleResolver();
            resolver.setSupportedLocales(List.of(Locale.ENGLISH, Locale.GERMAN, Locale.forLanguageTag("es")));
            resolver.setDefaultLocale(Locale.GERMAN);
            return resolver;
        }
    }

    static class Profile {

        @Bean
        LocaleResolver localeResolver() {
            return new ProfileResolver();
        }
    }

    /** Needs the request scope, and is final, as Kotlin's classes are. */
    static final class ProfileResolver implements LocaleResolver {

        @Override
        public Locale resolveLocale(HttpServletRequest request) {
            Objects.requireNonNull(RequestContextHolder.getRequestAttributes());
            return Locale.GERMAN;
        }

        @Override
        public void setLocale(HttpServletRequest request, HttpServletResponse response, Locale locale) {
            throw new UnsupportedOperationException();
        }
    }

    @Configuration
    @Import(Injecting.class)
    static class Tutorial implements WebMvcConfigurer {

        @Bean
        SessionLocaleResolver localeResolver() {
            SessionLocaleResolver resolver = new SessionLocaleResolver();
            resolver.setDefaultLocale(Locale.ENGLISH);
            return resolver;
        }

        @Override
        public void addInterceptors(InterceptorRegistry registry) {
            LocaleChangeInterceptor interceptor = new LocaleChangeInterceptor();
            interceptor.setParamName("lang");
            registry.addInterceptor(interceptor);
        }
    }

    @RestController
    record Injecting(SessionLocaleResolver resolver) {

        @GetMapping("/injected")
        String injected(HttpServletRequest request) {
            return resolver.resolveLocale(request).toString();
        }

        @GetMapping("/move")
        void move(HttpServletRequest request, HttpServletResponse response, Locale locale) {
            resolver.setLocaleContext(
                    request,
                    response,
                    new SimpleTimeZoneAwareLocaleContext(locale, TimeZone.getTimeZone("Europe/Madrid")));
        }

        @GetMapping("/zone")
        String zone(Locale locale, ZoneId zone) {
            return locale + " " + zone;
        }
    }

    static class OwnCookie {

        @Bean
        LocaleResolver localeResolver() {
            return new CookieLocaleResolver("language");
        }
    }
}
