/** Reads and writes text files without losing a byte. Not API. */
@NullMarked
package dev.langpath.tools.file;

import org.jspecify.annotations.NullMarked;
