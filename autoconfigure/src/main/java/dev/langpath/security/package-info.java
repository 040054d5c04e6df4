/** Gives Spring Security's own messages the request's language. Not API. */
@NullMarked
package dev.langpath.security;

import org.jspecify.annotations.NullMarked;
