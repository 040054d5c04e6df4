package dev.langpath.benchmarks;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Keys and arguments that differ from call to call. They are made ahead, so that no contender pays for them. */
@State(Scope.Thread)
public class Inputs {

    private static final int COUNTS = 16_001;
    private static final int NAMES = 1024;

    private final String[] plainKeys = keys("common.plain");
    private final String[] unknownKeys = keys("NotBlank.form.field");
    private final Object[][] names = IntStream.range(0, NAMES)
            .mapToObj(i -> new Object[] {"Name" + i, "sender" + i * 7})
            .toArray(Object[][]::new);
    private final Object[][] named = Stream.of(names)
            .map(two -> new Object[] {Map.of("name", two[0], "sender", two[1])})
            .toArray(Object[][]::new);
    private final Object[][] counts = IntStream.range(0, COUNTS)
            .mapToObj(i -> new Object[] {i * 7919 % COUNTS})
            .toArray(Object[][]::new);
    private int call;

    private static String[] keys(String prefix) {
        return IntStream.range(0, Sources.PLAIN_KEYS)
                .mapToObj(i -> (prefix + i).intern())
                .toArray(String[]::new);
    }

    String plainKey() {
        return plainKeys[call++ & (Sources.PLAIN_KEYS - 1)];
    }

    String unknownKey() {
        return unknownKeys[call++ & (Sources.PLAIN_KEYS - 1)];
    }

    Object[] names() {
        return names[call++ & (NAMES - 1)];
    }

    Object[] named() {
        return named[call++ & (NAMES - 1)];
    }

    Object[] count() {
        call = call + 1 < COUNTS ? call + 1 : 0;
        return counts[call];
    }
}
