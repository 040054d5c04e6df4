/** Parses each message syntax to the one message tree, and tells which a file uses. Not API. */
@NullMarked
package dev.langpath.syntax;

import org.jspecify.annotations.NullMarked;
