package dev.langpath.format;

import com.ibm.icu.number.LocalizedNumberFormatter;
import org.jspecify.annotations.Nullable;

/**
 * Writes whole numbers that are not negative, as most counts are, several times faster than ICU4J. It knows nothing
 * of any locale: digits and grouping are read off ICU4J's own output.
 */
final class IntegerFormat {

    private static final int MAX_DIGITS = 19;

    private final char[] digits = new char[10];
    private final char separator;
    /** Bit n is set if a separator stands to the left of the last n digits. */
    private final int separators;

    private final long smallestGrouped;

    private IntegerFormat(LocalizedNumberFormatter icu, String longest) {
        for (int digit = 0; digit < 10; digit++) {
            digits[digit] = icu.format(digit).toString().charAt(0);
        }
        char found = 0;
        int positions = 0;
        int seen = 0;
        for (int i = longest.length() - 1; i >= 0; i--) {
            if (longest.charAt(i) == digits[1]) {
                seen++;
            } else {
                found = longest.charAt(i);
                positions |= 1 << seen;
            }
        }
        this.separator = found;
        this.separators = positions;
        long power = 10;
        while (power < 1_000_000_000 && icu.format(power).toString().indexOf(found) < 0) {
            power *= 10;
        }
        this.smallestGrouped = power;
    }

    /** Null for a locale whose numbers this cannot write, such as one with digits beyond 16 bits. */
    static @Nullable IntegerFormat like(LocalizedNumberFormatter icu) {
        long ones = 1_111_111_111_111_111_111L;
        String longest = icu.format(ones).toString();
        IntegerFormat format = new IntegerFormat(icu, longest);
        return format.format(ones).equals(longest)
                        && format.format(1_234_567_890)
                                .equals(icu.format(1_234_567_890).toString())
                ? format
                : null;
    }

    String format(long value) {
        if (value < smallestGrouped && digits[0] == '0') {
            return Long.toString(value);
        }
        int groups = value < smallestGrouped ? 0 : separators;
        char[] text = new char[value < 1_000_000 ? 12 : 2 * MAX_DIGITS];
        int start = text.length;
        long rest = value;
        do {
            if ((groups & 1) != 0) {
                text[--start] = separator;
            }
            text[--start] = digits[(int) (rest % 10)];
            rest /= 10;
            groups >>>= 1;
        } while (rest > 0);
        return new String(text, start, text.length - start);
    }
}
