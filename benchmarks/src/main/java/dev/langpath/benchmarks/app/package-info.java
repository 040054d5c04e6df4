/** The application that the load runs start, with langpath on its class path and without. */
@NullMarked
package dev.langpath.benchmarks.app;

import org.jspecify.annotations.NullMarked;
