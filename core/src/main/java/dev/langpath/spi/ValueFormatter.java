package dev.langpath.spi;

import java.util.Locale;
import java.util.Map;

/**
 * A named format for arguments: {@code {size, bytes}} in ICU, <code>{{size, bytes}}</code> in i18next,
 * <code>{{size:bytes}}</code> in sveltekit-i18n, {@code local s = size: bytes} in inlang. In a Spring application,
 * declare one as a bean. It replaces a built-in format of the same name, and must be safe for concurrent use.
 */
public interface ValueFormatter {

    /**
     * Names the format.
     *
     * @return the name that messages use, in any letter case
     */
    String name();

    /**
     * Formats an argument. The result is text, never markup or a message.
     *
     * @param value the argument
     * @param locale the locale to format for
     * @param options the message's options, then the caller's; an ICU style is the option {@code style}
     * @return the text to show
     */
    String format(Object value, Locale locale, Map<String, String> options);
}
