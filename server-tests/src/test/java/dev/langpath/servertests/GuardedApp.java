package dev.langpath.servertests;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.Ordered;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Secrets behind every kind of guard. The application's own guards open for the header {@code X-Key}. */
@RestController
@Import(GuardedApp.Scan.class)
class GuardedApp implements WebMvcConfigurer {

    static final List<String> FILTERED =
            List.of("/internal/7", "/internal", "/keys", "/a.secret", "/scanned/7", "/init/7", "/first/7", "/staff/7");

    @RequestMapping({
        "/internal",
        "/internal/{id:\\d+}",
        "/internal/flat/{id:\\d+}",
        "/keys",
        "/a.secret",
        "/scanned/7",
        "/init/7",
        "/first/7",
        "/staff/7",
        "/constrained/7",
        "/admin/7"
    })
    String secret(HttpServletRequest request, Locale locale) {
        return "SECRET " + locale.toLanguageTag() + " " + request.getAttribute("checks");
    }

    @Bean
    FilterRegistrationBean<Filter> registered() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(new Guard());
        registration.addUrlPatterns("/internal/*", "/keys", "*.secret");
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    /** Mapped to everything, as early as an application can, and choosing its paths itself. */
    @Bean
    FilterRegistrationBean<Filter> first() {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>((request, response, chain) -> {
            if (!((HttpServletRequest) request).getServletPath().startsWith("/first/") || admits(request, response)) {
                chain.doFilter(request, response);
            }
        });
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    @Bean
    ServletContextInitializer initializer() {
        return context -> {
            context.addFilter("initialized", new Guard()).addMappingForUrlPatterns(null, false, "/init/*");
            forbid(context, "/constrained/*");
        };
    }

    @Bean
    @ConditionalOnProperty("secured")
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.csrf(csrf -> csrf.disable())
                .authorizeHttpRequests(rules -> rules.requestMatchers("/admin/**")
                        .denyAll()
                        .anyRequest()
                        .permitAll())
                .build();
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        HandlerInterceptor guard = new HandlerInterceptor() {
            @Override
            public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                return admits(request, response);
            }
        };
        registry.addInterceptor(guard).addPathPatterns("/staff/**");
    }

    private static boolean admits(ServletRequest request, ServletResponse response) {
        request.setAttribute("checks", request.getAttribute("checks") instanceof Integer checks ? checks + 1 : 1);
        boolean admitted = ((HttpServletRequest) request).getHeader("X-Key") != null;
        ((HttpServletResponse) response).setStatus(admitted ? 200 : 403);
        return admitted;
    }

    /** Adds a security constraint by expressions, as only one server's classes are on the class path. */
    private static void forbid(ServletContext context, String pattern) {
        String jetty = context.getClass().getName().replaceFirst("(\\.ee\\d+)\\..*", "$1.servlet");
        String steps = context.getServerInfo().contains("Tomcat") ? """
                #paths = new org.apache.tomcat.util.descriptor.web.SecurityCollection()
                #paths.addPattern(#pattern)
                #rule = new org.apache.tomcat.util.descriptor.web.SecurityConstraint()
                #rule.addCollection(#paths)
                #rule.setAuthConstraint(true)
                getAttribute('org.apache.catalina.resources').context.addConstraint(#rule)
                """ : """
                #rule = new JETTY.security.ConstraintMapping()
                #rule.setPathSpec(#pattern)
                #rule.setConstraint(T(org.eclipse.jetty.security.Constraint).FORBIDDEN)
                T(JETTY.ServletContextHandler).getServletContextHandler(#root).securityHandler.addConstraintMapping(#rule)
                """.replace("JETTY", jetty);
        StandardEvaluationContext variables = new StandardEvaluationContext(context);
        variables.setVariable("pattern", pattern);
        steps.lines()
                .forEach(
                        step -> new SpelExpressionParser().parseExpression(step).getValue(variables));
    }

    @WebFilter("/scanned/*")
    public static class Guard implements Filter {

        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            if (admits(request, response)) {
                chain.doFilter(request, response);
            }
        }
    }

    static class Scan implements ImportSelector {

        @Override
        public String[] selectImports(AnnotationMetadata importer) {
            return new String[] {
                "dev.langpath.servertests.boot" + SpringBootVersion.getVersion().charAt(0) + ".WebFilterScan"
            };
        }
    }
}
