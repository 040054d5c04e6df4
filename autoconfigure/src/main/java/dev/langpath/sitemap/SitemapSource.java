package dev.langpath.sitemap;

import java.util.stream.Stream;

/** Lists pages from data for {@code /sitemap.xml}. Declaring one as a bean turns the sitemap on. */
@FunctionalInterface
public interface SitemapSource {

    /**
     * Gives the pages, in the same order each time. It is called for each request of a sitemap, at times twice, and
     * the stream is closed afterwards.
     */
    Stream<SitemapPage> pages();
}
