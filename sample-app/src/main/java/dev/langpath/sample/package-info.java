/** A small site about plants, in five languages. */
@NullMarked
package dev.langpath.sample;

import org.jspecify.annotations.NullMarked;
