package dev.langpath.sample;

import dev.langpath.sitemap.SitemapPage;
import dev.langpath.sitemap.SitemapSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@SpringBootApplication
public class SampleApplication implements WebMvcConfigurer {

    public static void main(String[] args) {
        SpringApplication.run(SampleApplication.class, args);
    }

    @Bean
    SitemapSource guides() {
        return () -> Guide.all().map(Guide::paths).distinct().map(SitemapPage::of);
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addViewController("/about").setViewName("about");
    }
}
