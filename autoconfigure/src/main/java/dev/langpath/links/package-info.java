/** Localizes the links that Thymeleaf templates write with {@code @{...}}. Not API. */
@NullMarked
package dev.langpath.links;

import org.jspecify.annotations.NullMarked;
