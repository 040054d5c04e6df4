package dev.langpath.autoconfigure;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What /sitemap.xml lists. There is none unless pages are included here or by a SitemapSource bean.
 *
 * @param include Path patterns that choose among the application's GET pages without parameters.
 * @param exclude Path patterns that are never listed, whether they are included or come from a SitemapSource.
 */
@ConfigurationProperties("langpath.sitemap")
record SitemapProperties(
        @DefaultValue List<String> include, @DefaultValue List<String> exclude) {}
