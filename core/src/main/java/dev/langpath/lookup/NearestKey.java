package dev.langpath.lookup;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the key that a misspelt one probably means. */
public final class NearestKey {

    private static final int MAX_LENGTH = 200;

    private NearestKey() {}

    /** The nearest candidate, or null if none is within a few slips of the keyboard. */
    public static @Nullable String of(String key, Iterable<String> candidates) {
        String nearest = null;
        int limit = key.length() > MAX_LENGTH ? 0 : Math.min(3, 1 + key.length() / 5);
        for (String candidate : candidates) {
            int distance =
                    Math.abs(candidate.length() - key.length()) > limit ? limit + 1 : distance(key, candidate, limit);
            if (distance <= limit && !candidate.equals(key)) {
                nearest = candidate;
                limit = distance - 1;
            }
        }
        return nearest;
    }

    private static int distance(String a, String b, int limit) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            int best = row[0];
            for (int j = 1; j <= b.length(); j++) {
                boolean same = Character.toLowerCase(a.charAt(i - 1)) == Character.toLowerCase(b.charAt(j - 1));
                int replaced = diagonal + (same ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
                best = Math.min(best, row[j]);
            }
            if (best > limit) {
                return best;
            }
        }
        return row[b.length()];
    }
}
