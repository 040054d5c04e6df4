/** The Maven goals, which only call the tools. */
@NullMarked
package dev.langpath.maven;

import org.jspecify.annotations.NullMarked;
