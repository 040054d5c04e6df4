/** Tools that check, edit and convert a project's catalogs. The API starts at {@link dev.langpath.tools.edit.Project}. */
@NullMarked
package dev.langpath.tools;

import org.jspecify.annotations.NullMarked;
