/** The tree that every syntax compiles to, and its rendering. Not API. */
@NullMarked
package dev.langpath.message;

import org.jspecify.annotations.NullMarked;
