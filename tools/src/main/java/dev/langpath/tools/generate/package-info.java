/** Writes Java classes with one method for each message. Not API. */
@NullMarked
package dev.langpath.tools.generate;

import org.jspecify.annotations.NullMarked;
