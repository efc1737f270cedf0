package org.penumbra.conformance.plain;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The arcs of a net as adjacency lists, and the firing rule on them. */
public final class Wiring {
  private static final int[] NONE = {};

  final PlainNet net;
  final PlainPlace[] places;
  final int[] initial;
  final int[] last;

  /** For each transition, the places that it takes from, and the places whose tokens it changes. */
  final int[][] needs;

  final int[][] changes;

  /** For each place, the transitions with an arc from it, and those with an arc to it. */
  final int[][] consumers;

  final int[][] producers;

  /** For each place, the transitions that leave it fewer tokens, and those that leave it more. */
  final int[][] drains;

  final int[][] fills;

  private final int[][] byLabel;

  /** Indexes a net. */
  public Wiring(PlainNet net) {
    this.net = net;
    places = net.places().toArray(PlainPlace[]::new);
    initial = net.initialMarking();
    last = net.finalMarking();
    int size = net.size();
    needs = lists(size, places.length, (t, p) -> places[p].consume()[t] > 0);
    changes = lists(size, places.length, (t, p) -> places[p].effect(t) != 0);
    consumers = lists(places.length, size, (p, t) -> places[p].consume()[t] > 0);
    producers = lists(places.length, size, (p, t) -> places[p].produce()[t] > 0);
    drains = lists(places.length, size, (p, t) -> places[p].effect(t) < 0);
    fills = lists(places.length, size, (p, t) -> places[p].effect(t) > 0);
    byLabel = new int[net.labelCount()][];
    Arrays.fill(byLabel, NONE);
    for (int label : net.labels()) {
      if (label != PlainNet.SILENT && byLabel[label] == NONE) {
        byLabel[label] = where(size, t -> net.labels()[t] == label);
      }
    }
  }

  /** The transitions with a label. */
  public int[] labelled(int label) {
    return label < byLabel.length ? byLabel[label] : NONE;
  }

  /** The events of a trace that some transition could match. */
  public int[] project(int[] trace) {
    int[] kept = new int[trace.length];
    int length = 0;
    for (int event : trace) {
      if (labelled(event).length > 0) {
        kept[length++] = event;
      }
    }
    return Arrays.copyOf(kept, length);
  }

  /** Whether a marking has the tokens that a transition takes. */
  public boolean isEnabled(int transition, int[] marking) {
    for (int p : needs[transition]) {
      if (marking[p] < places[p].consume()[transition]) {
        return false;
      }
    }
    return true;
  }

  /** Changes a marking as firing does; with a negative number of times, changes it back. */
  public void fire(int transition, int[] marking, int times) {
    for (int p : changes[transition]) {
      marking[p] = Math.addExact(marking[p], times * places[p].effect(transition));
    }
  }

  private interface Relation {
    boolean holds(int row, int column);
  }

  private static int[][] lists(int rows, int columns, Relation relation) {
    int[][] lists = new int[rows][];
    Arrays.setAll(lists, row -> where(columns, column -> relation.holds(row, column)));
    return lists;
  }

  private static int[] where(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).toArray();
  }
}
