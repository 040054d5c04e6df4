package dev.langpath.format;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A format as a message names it.
 *
 * @param name in lower case, such as {@code number}, {@code datetime} or a custom one
 * @param options ECMA-402 options, or {@code skeleton} or {@code pattern} in ICU's notation
 */
public record Format(String name, Map<String, String> options) {

    /** The locale's usual way to write a number. */
    public static final Format NUMBER = new Format("number", Map.of());

    /** The same with at most two decimals, which is sveltekit-i18n's usual way. */
    public static final Format ROUNDED_NUMBER = new Format("number", Map.of("maximumFractionDigits", "2"));

    public Format {
        name = name.toLowerCase(Locale.ROOT);
        options = Map.copyOf(options);
    }

    /** This format with further options, which win. */
    public Format with(Map<?, ?> more) {
        Map<String, String> merged = new HashMap<>(options);
        more.forEach((option, value) -> merged.put(String.valueOf(option), Values.text(value)));
        return new Format(name, merged);
    }

    public boolean isForDates() {
        return name.equals("date") || name.equals("time") || name.equals("datetime");
    }

    public boolean isForNumbers() {
        return switch (name) {
            case "number", "currency", "relativetime", "ago", "spellout", "ordinal" -> true;
            case "printf" -> "sc".indexOf(options.getOrDefault("conversion", "s")) < 0;
            default -> false;
        };
    }
}
