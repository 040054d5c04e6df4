/** Converts catalogs between properties, JSON and PO. Not API. */
@NullMarked
package dev.langpath.tools.convert;

import org.jspecify.annotations.NullMarked;
