/** Finds, decodes and reads translation files. Not API. */
@NullMarked
package dev.langpath.catalog;

import org.jspecify.annotations.NullMarked;
