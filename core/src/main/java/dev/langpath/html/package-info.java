/** Turns a rendered message into markup that is safe to put in a page. Not API. */
@NullMarked
package dev.langpath.html;

import org.jspecify.annotations.NullMarked;
