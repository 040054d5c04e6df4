package dev.langpath.servertests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.redirectedUrl;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.web.servlet.MockMvc;

/** What {@code @WebMvcTest} gets with no set-up. That annotation's package depends on the Boot version. */
@ContextConfiguration(classes = SliceContract.App.class)
public abstract class SliceContract {

    @Autowired
    private MockMvc mvc;

    @Test
    void routes() throws Exception {
        mvc.perform(get("/es/where")).andExpect(content().string("es /where"));
        mvc.perform(get("/where")).andExpect(redirectedUrl("/en/where"));
        mvc.perform(get("/es/go?to=/about")).andExpect(redirectedUrl("/es/about"));
        mvc.perform(get("/shop/es/where").contextPath("/shop"))
                .andExpect(content().string("es /shop/where"));
    }

    @Test
    void translates() throws Exception {
        assertThat(mvc.perform(get("/es/greeting")).andReturn().getResponse().getContentAsString())
                .contains("<html lang=\"es\"", "<p>Hola</p>");
    }

    @Test
    void localizesLinks() throws Exception {
        assertThat(mvc.perform(get("/es/links?to=/about"))
                        .andReturn()
                        .getResponse()
                        .getContentAsString())
                .contains("\"/es/about\"");
    }

    /** Tests that were written before the starter was added. */
    @ContextConfiguration(classes = App.class)
    @TestPropertySource(properties = "langpath.routing.prefix=never")
    public abstract static class WithoutRedirects {

        @Test
        void stillPass(@Autowired MockMvc mvc) throws Exception {
            mvc.perform(get("/where")).andExpect(content().string("en /where"));
            mvc.perform(get("/where").locale(Locale.forLanguageTag("es")))
                    .andExpect(content().string("es /where"));
            mvc.perform(get("/go?to=/about")).andExpect(redirectedUrl("/about"));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @EnableWebSecurity
    @Import(Pages.class)
    static class App {

        @Bean
        SecurityFilterChain open(HttpSecurity http) throws Exception {
            return http.build();
        }
    }
}
