/** Extension points: where messages come from, how their files are read, and how values are formatted. */
@NullMarked
package dev.langpath.spi;

import org.jspecify.annotations.NullMarked;
