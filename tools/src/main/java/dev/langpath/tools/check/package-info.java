/** Finds what is missing or wrong in a project's translations. Not API. */
@NullMarked
package dev.langpath.tools.check;

import org.jspecify.annotations.NullMarked;
