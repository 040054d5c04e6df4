package dev.langpath.message;

import dev.langpath.format.LocaleFormats;
import dev.langpath.spi.ValueFormatter;
import org.jspecify.annotations.Nullable;

/** What a message needs from the catalogs around it. */
public interface Scope {

    /** The language that the message is written in, which picks its plural forms. */
    LocaleFormats language();

    /** The locale that its values are formatted for. */
    LocaleFormats formats();

    /** The application's format of this lower-case name. */
    @Nullable
    ValueFormatter custom(String name);

    /** An argument that is no string, for which the message names no format. */
    default String plain(Object value) {
        return formats().plain(value);
    }

    /** Hears that a call has arguments, but none for a placeholder, which is therefore shown as written. */
    default void unfilled(String name) {}

    /** Renders a message that this one refers to; null if there is none. */
    @Nullable
    String refer(String key, Arguments arguments, Rendering rendering);
}
