/** Wires langpath into a Spring Boot application from the {@code langpath.*} properties. */
@NullMarked
package dev.langpath.autoconfigure;

import org.jspecify.annotations.NullMarked;
