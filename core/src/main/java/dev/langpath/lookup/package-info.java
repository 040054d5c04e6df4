/** Finds the message for a key and a locale: lazy loading, fallback and reload. Not API. */
@NullMarked
package dev.langpath.lookup;

import org.jspecify.annotations.NullMarked;
