/** Edits JSON and PO catalogs so that every line that an edit does not concern stays as it is. Not API. */
@NullMarked
package dev.langpath.tools.document;

import org.jspecify.annotations.NullMarked;
