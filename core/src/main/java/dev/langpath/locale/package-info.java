/** Reads language tags and matches them to the supported locales. Shared between langpath's modules; not API. */
@NullMarked
package dev.langpath.locale;

import org.jspecify.annotations.NullMarked;
