/** The Thymeleaf dialect: {@code i18n:} attributes and tags, and the {@code #i18n} object. */
@NullMarked
package dev.langpath.thymeleaf;

import org.jspecify.annotations.NullMarked;
