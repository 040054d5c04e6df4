package dev.langpath.servertests;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.authentication.SavedRequestAwareAuthenticationSuccessHandler;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.LocaleResolver;

class SecurityTest {

    private static final String OAUTH = "spring.security.oauth2.client.";

    private static Server generated;
    private static Server custom;

    @BeforeAll
    static void start() {
        generated = Server.startSecured(
                App.class,
                OAUTH + "registration.idp.client-id=shop",
                OAUTH + "registration.idp.authorization-grant-type=authorization_code",
                OAUTH + "registration.idp.redirect-uri={baseUrl}/login/oauth2/code/{registrationId}",
                OAUTH + "provider.idp.authorization-uri=http://idp.test/authorize",
                OAUTH + "provider.idp.token-uri=http://idp.test/token");
        custom = Server.startSecured(
                App.class,
                "custom-login=true",
                "langpath.routing.pathnames[0].path=/login",
                "langpath.routing.pathnames[0].translations.pt-BR=/entrar");
    }

    @AfterAll
    static void stop() {
        generated.close();
        custom.close();
    }

    static List<Server> both() {
        return List.of(generated, custom);
    }

    @ParameterizedTest(autoCloseArguments = false)
    @MethodSource("both")
    void loginReturnsToThePageInItsLanguage(Server server) {
        Client browser = server.client("Accept: text/html");
        Reply login = browser.visit("/es/account");
        assertThat(login.target()).startsWith("/es/login");
        Reply account = submit(browser, login, "username=user&password=secret");
        assertThat(account.target()).startsWith("/es/account");
        assertThat(account.body()).isEqualTo("user es");
        assertThat(browser.get("/pt-BR/account").body()).isEqualTo("user pt-BR");
    }

    @ParameterizedTest(autoCloseArguments = false)
    @MethodSource("both")
    void aChangeOfLanguageOnTheLoginPageHolds(Server server) {
        Client browser = server.client("Accept: text/html");
        browser.visit("/es/account");
        Reply account = submit(browser, browser.visit("/pt-BR/login"), "username=user&password=secret");
        assertThat(account.target()).startsWith("/pt-BR/account");
        assertThat(account.body()).isEqualTo("user pt-BR");
    }

    @Test
    void aBadPasswordIsReportedInSpanish() {
        Client browser = custom.client();
        Reply again = submit(browser, browser.visit("/es/login"), "username=user&password=wrong");
        assertThat(again.target()).isEqualTo("/es/login?error");
        assertThat(again.body()).contains("Credenciales err");
    }

    @Test
    void aCatalogCanWordSecuritysMessages() {
        Client browser = custom.client();
        assertThat(submit(browser, browser.visit("/pt-BR/login"), "username=user&password=wrong")
                        .body())
                .contains("Senha incorreta");
    }

    @Test
    void aSavedLanguageAppliesAtLogin() {
        Client browser = custom.client();
        assertThat(submit(browser, browser.visit("/es/account"), "username=lusophone&password=secret")
                        .body())
                .isEqualTo("lusophone pt-BR");
        assertThat(browser.cookies()).containsEntry("LOCALE", "pt-BR");
    }

    @Test
    void rememberMeCsrfAndLogoutWork() {
        Client browser = generated.client("Accept: text/html");
        submit(browser, browser.visit("/es/account"), "username=user&password=secret&remember-me=on");
        browser.cookies().remove("JSESSIONID");
        assertThat(browser.get("/es/account").body()).isEqualTo("user es");
        assertThat(browser.post("/es/logout", "").status()).isEqualTo(403);
        assertThat(submit(browser, browser.visit("/es/logout"), "").target()).isEqualTo("/es/login?logout");
        assertThat(browser.get("/es/account").location()).startsWith("/es/login");
    }

    @Test
    void oauthRedirectUrisDoNotChange() {
        assertThat(generated
                        .get("/oauth2/authorization/idp", "Cookie: LOCALE=es")
                        .location())
                .startsWith("http://idp.test/authorize?")
                .contains("redirect_uri=http://shop.test/login/oauth2/code/idp");
        assertThat(generated.get("/es/login/oauth2/code/idp").summary()).isEqualTo("307 /login/oauth2/code/idp");
    }

    @Test
    void pagesKeepSecuritysCacheHeaders() {
        assertThat(generated.get("/es/where").header("Cache-Control")).contains("no-store");
        assertThat(generated.get("/en/where").header("Cache-Control")).contains("no-store");
    }

    private static Reply submit(Client browser, Reply page, String fields) {
        String form = fields + "&_csrf=" + find(page, "name=\"_csrf\"[^>]* value=\"([^\"]+)\"");
        return browser.follow(
                browser.post(find(page, "action=\"([^\"]+)\""), form, "Referer: http://shop.test" + page.target()));
    }

    private static String find(Reply page, String regex) {
        return Pattern.compile(regex)
                .matcher(page.body())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Controller
    static class App {

        @Bean
        UserDetailsService users() {
            return new InMemoryUserDetailsManager(Stream.of("user", "lusophone")
                    .map(name ->
                            User.withUsername(name).password("{noop}secret").build())
                    .toList());
        }

        @Bean
        SecurityFilterChain security(HttpSecurity http, Environment environment, AuthenticationSuccessHandler handler)
                throws Exception {
            http.authorizeHttpRequests(rules -> rules.requestMatchers("/account")
                    .authenticated()
                    .anyRequest()
                    .permitAll());
            if (environment.containsProperty("custom-login")) {
                return http.formLogin(form -> form.loginPage("/login").successHandler(handler))
                        .build();
            }
            return http.formLogin(Customizer.withDefaults())
                    .oauth2Login(Customizer.withDefaults())
                    .rememberMe(Customizer.withDefaults())
                    .build();
        }

        @Bean
        AuthenticationSuccessHandler applySavedLanguage(LocaleResolver localeResolver) {
            AuthenticationSuccessHandler next = new SavedRequestAwareAuthenticationSuccessHandler();
            return (request, response, user) -> {
                savedLanguageOf(user).ifPresent(locale -> localeResolver.setLocale(request, response, locale));
                next.onAuthenticationSuccess(request, response, user);
            };
        }

        private static Optional<Locale> savedLanguageOf(Authentication user) {
            return Optional.of(Locale.forLanguageTag("pt-BR"))
                    .filter(unused -> user.getName().equals("lusophone"));
        }

        @GetMapping("/login")
        String login() {
            return "login";
        }

        @GetMapping("/account")
        @ResponseBody
        String account(Principal user, HttpServletRequest request) {
            return user.getName() + " " + request.getLocale().toLanguageTag();
        }
    }
}
