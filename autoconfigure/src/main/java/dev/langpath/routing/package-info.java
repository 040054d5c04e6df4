/** Decides whether a request is served, redirected or passed on, and how a URL is spelled in each locale. Not API. */
@NullMarked
package dev.langpath.routing;

import org.jspecify.annotations.NullMarked;
