package dev.langpath.tools.document;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the place for a new key among those that a file has. */
final class KeyOrder {

    /** As sort, editors and JavaScript's localeCompare order keys. */
    private static final List<Comparator<String>> ORDERS = List.of(
            Comparator.naturalOrder(),
            String.CASE_INSENSITIVE_ORDER,
            Collator.getInstance(ULocale.ROOT).freeze()::compare);

    private KeyOrder() {}

    /** Where the key goes so that the keys stay sorted; their end if they are not. */
    static int placeOf(String key, List<String> keys) {
        Comparator<String> order = orderOf(keys);
        int found = order == null ? keys.size() : Collections.binarySearch(keys, key, order);
        return found < 0 ? -found - 1 : found;
    }

    static boolean isSorted(List<String> keys) {
        return orderOf(keys) != null;
    }

    private static @Nullable Comparator<String> orderOf(List<String> keys) {
        return ORDERS.stream()
                .filter(order ->
                        IntStream.range(1, keys.size()).allMatch(i -> order.compare(keys.get(i - 1), keys.get(i)) <= 0))
                .findFirst()
                .orElse(null);
    }
}
