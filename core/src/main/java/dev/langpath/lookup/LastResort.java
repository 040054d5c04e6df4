package dev.langpath.lookup;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What answers for a key that no catalog has: in a Spring application, its {@code messages.properties}. */
@FunctionalInterface
public interface LastResort {

    LastResort NONE = (key, values, locale) -> null;

    /** The text for these positional values, or null. */
    @Nullable
    String text(String key, @Nullable Object[] values, Locale locale);
}
