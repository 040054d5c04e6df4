/** Spring's {@code MessageSource} over the catalogs. */
@NullMarked
package dev.langpath.messagesource;

import org.jspecify.annotations.NullMarked;
