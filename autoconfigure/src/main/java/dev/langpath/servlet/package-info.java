/** Adapts servlet requests and responses to routing, and carries out what it decides. Not API. */
@NullMarked
package dev.langpath.servlet;

import org.jspecify.annotations.NullMarked;
