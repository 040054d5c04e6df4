package dev.langpath.locale;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers the results of a function whose keys come from outside. Reads take no lock. When it is full it starts
 * again, which needs no bookkeeping on a hit; the keys in real use return at once.
 */
public final class BoundedCache<K, V> {

    private final Map<K, V> values = new ConcurrentHashMap<>();
    private final int capacity;
    private final Function<K, V> function;

    public BoundedCache(int capacity, Function<K, V> function) {
        this.capacity = capacity;
        this.function = function;
    }

    public V get(K key) {
        V value = values.get(key);
        if (value == null) {
            value = function.apply(key);
            if (values.size() >= capacity) {
                values.clear();
            }
            values.put(key, value);
        }
        return value;
    }
}
