/** Formats numbers, dates and lists with ICU4J, as JavaScript's Intl does. Not API. */
@NullMarked
package dev.langpath.format;

import org.jspecify.annotations.NullMarked;
