/** Translations: the messages of an application, by locale and key. */
@NullMarked
package dev.langpath;

import org.jspecify.annotations.NullMarked;
