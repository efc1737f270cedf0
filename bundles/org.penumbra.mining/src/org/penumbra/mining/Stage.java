package org.penumbra.mining;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The last few results of one stage of discovery, by what they depend on. */
final class Stage<V> {
  private static final int REMEMBERED = 4;

  private final Map<Object, V> results = new LinkedHashMap<>(REMEMBERED, 1, true);

  /** No lock is held while a result is computed, so a long search keeps no other caller waiting. */
  V get(Object key, Supplier<V> computation) {
    synchronized (this) {
      V known = results.get(key);
      if (known != null) {
        return known;
      }
    }
    V result = computation.get();
    synchronized (this) {
      results.put(key, result);
      if (results.size() > REMEMBERED) {
        results.remove(results.keySet().iterator().next());
      }
    }
    return result;
  }
}
