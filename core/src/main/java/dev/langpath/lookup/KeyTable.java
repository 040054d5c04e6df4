package dev.langpath.lookup;

import org.jspecify.annotations.Nullable;

/**
 * What has been found for each key, be it a message or nothing. Reading takes no lock.
 *
 * <p>It is no {@code ConcurrentHashMap} because that one's {@code get} compiles to more code than the JIT will inline,
 * which makes a plain message take a quarter longer.
 */
final class KeyTable {

    static final int MAX_UNKNOWN_KEYS = 4096;
    static final int MAX_UNKNOWN_KEY_LENGTH = 200;

    /** Its fields are final, so a reader that races with its writer sees it whole or not at all. */
    record Answer(String key, int hash, @Nullable Message message) {}

    // At most a quarter is taken, so a search soon ends at an empty slot. A taken slot never changes.
    private volatile @Nullable Answer[] slots = new Answer[16];
    private int known;
    private int unknown;

    /** Null if the key has not been sought, or has been forgotten. */
    @Nullable
    Answer get(String key) {
        @Nullable Answer[] table = slots;
        int hash = key.hashCode();
        for (int at = start(hash); ; at++) {
            Answer answer = table[at & (table.length - 1)];
            if (answer == null || (answer.hash == hash && answer.key.equals(key))) {
                return answer;
            }
        }
    }

    synchronized void put(String key, @Nullable Message message) {
        if (get(key) != null || (message == null && key.length() > MAX_UNKNOWN_KEY_LENGTH)) {
            return;
        }
        // Spring asks again and again for codes that nothing has, but so may a visitor for ever new ones.
        if (message == null && unknown == MAX_UNKNOWN_KEYS) {
            rebuild(slots.length, false);
            unknown = 0;
        } else if (known + unknown == slots.length / 4) {
            rebuild(slots.length * 2, true);
        }
        insert(slots, new Answer(key, key.hashCode(), message));
        if (message == null) {
            unknown++;
        } else {
            known++;
        }
    }

    private void rebuild(int length, boolean withUnknown) {
        @Nullable Answer[] table = new Answer[length];
        for (Answer answer : slots) {
            if (answer != null && (withUnknown || answer.message != null)) {
                insert(table, answer);
            }
        }
        slots = table;
    }

    private static void insert(@Nullable Answer[] table, Answer answer) {
        int at = start(answer.hash);
        while (table[at & (table.length - 1)] != null) {
            at++;
        }
        table[at & (table.length - 1)] = answer;
    }

    // Keys that differ in their last letter have neighbouring hashes, which would form long runs.
    private static int start(int hash) {
        return (int) ((hash * 0x9E3779B97F4A7C15L) >>> 32);
    }
}
