/** Shows operators the state of the catalogs, through the actuator and Micrometer. Not API. */
@NullMarked
package dev.langpath.actuate;

import org.jspecify.annotations.NullMarked;
