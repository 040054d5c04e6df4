package dev.langpath.lookup;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the framework around the catalogs knows: in a Spring application, its {@code MessageSource}. */
public interface Framework {

    Framework NONE = new Framework() {};

    /** The locale of the current request, or null. */
    default @Nullable Locale currentLocale() {
        return null;
    }

    /** The text for a key that no catalog has, or null. */
    default @Nullable String text(String key, @Nullable Object[] values, Locale locale) {
        return null;
    }

    /** The text of an argument that stands for a message, or null for any other. */
    default @Nullable String resolve(Object argument, Locale locale) {
        return null;
    }
}
