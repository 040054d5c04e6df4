/** A project as its application will see it: its settings, catalogs and sources. Not API. */
@NullMarked
package dev.langpath.tools.project;

import org.jspecify.annotations.NullMarked;
