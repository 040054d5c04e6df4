/** The command line: it reads arguments, calls the tools, and prints what they return. */
@NullMarked
package dev.langpath.tools.cli;

import org.jspecify.annotations.NullMarked;
