/** Measures langpath beside its peers, in the same run. */
@NullMarked
package dev.langpath.benchmarks;

import org.jspecify.annotations.NullMarked;
