/** Serves the namespaces that an application publishes to browsers. Not API. */
@NullMarked
package dev.langpath.publish;

import org.jspecify.annotations.NullMarked;
