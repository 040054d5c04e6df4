/** What applications use to link to pages in any locale, to add to detection and to hear of a change of language. */
@NullMarked
package dev.langpath.web;

import org.jspecify.annotations.NullMarked;
