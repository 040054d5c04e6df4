/** Finds the keys that a project's templates and Java sources use. Not API. */
@NullMarked
package dev.langpath.tools.source;

import org.jspecify.annotations.NullMarked;
