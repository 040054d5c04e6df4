/** The opt-in sitemap. {@link SitemapSource} and {@link SitemapPage} are API; the rest is not. */
@NullMarked
package dev.langpath.sitemap;

import org.jspecify.annotations.NullMarked;
