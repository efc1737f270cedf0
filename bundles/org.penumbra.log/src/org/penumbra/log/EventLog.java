package org.penumbra.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;

/** An immutable event log: counted variants of numbered activities, without start and end. */
public final class EventLog {
  private final List<String> activities;
  private final List<Variant> variants;

  EventLog(List<String> activities, List<Variant> variants) {
    this.activities = List.copyOf(activities);
    this.variants = List.copyOf(variants);
  }

  /** A log of any traces, whose events the classifier maps to activities. */
  public static <E> EventLog of(
      Iterable<? extends Iterable<? extends E>> traces, Function<? super E, String> classifier) {
    Map<List<String>, Integer> counts = new HashMap<>();
    for (Iterable<? extends E> trace : traces) {
      List<String> names = new ArrayList<>();
      trace.forEach(event -> names.add(classifier.apply(event)));
      counts.merge(names, 1, Integer::sum);
    }
    TreeSet<String> names = new TreeSet<>();
    counts.keySet().forEach(names::addAll);
    List<String> activities = List.copyOf(names);
    List<Variant> variants = new ArrayList<>();
    counts.forEach(
        (trace, count) -> {
          int[] ids =
              trace.stream().mapToInt(a -> Collections.binarySearch(activities, a)).toArray();
          variants.add(new Variant(ids, count, List.of()));
        });
    variants.sort(
        Comparator.comparingInt(Variant::count)
            .reversed()
            .thenComparing(Variant::toArray, Arrays::compare));
    return new EventLog(activities, variants);
  }

  /** The activities that occur, in the natural order of strings. */
  public List<String> activities() {
    return activities;
  }

  /** The variants, most frequent first, then in the order of their activities. */
  public List<Variant> variants() {
    return variants;
  }

  /** The number of cases. */
  public long cases() {
    return variants.stream().mapToLong(Variant::count).sum();
  }

  /** The number of events. */
  public long events() {
    return variants.stream().mapToLong(variant -> (long) variant.count() * variant.length()).sum();
  }
}
