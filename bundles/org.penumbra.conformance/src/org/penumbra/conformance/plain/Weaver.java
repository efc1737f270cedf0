package org.penumbra.conformance.plain;

import java.util.Arrays;
import java.util.List;
import org.penumbra.conformance.plain.PlainNet.Part;

/** Joins the alignments of a trace with independent parts into one with the whole net. */
public final class Weaver {
  private final Wiring whole;
  private final List<Part> parts;
  private final int[] partOfLabel;
  private final int endLabel;

  /**
   * Prepares for one net.
   *
   * @param endLabel the label of the artificial end, which goes last wherever the net allows
   */
  public Weaver(Wiring whole, List<Part> parts, int endLabel) {
    this.whole = whole;
    this.parts = parts;
    this.endLabel = endLabel;
    partOfLabel = new int[whole.net.labelCount()];
    Arrays.fill(partOfLabel, -1);
    for (int i = 0; i < parts.size(); i++) {
      for (int label : parts.get(i).net().labels()) {
        if (label != PlainNet.SILENT) {
          partOfLabel[label] = i;
        }
      }
    }
  }

  /** The alignment with the whole net, given one for each part. Model moves come late. */
  public Path weave(int[] trace, Path[] paths) {
    int[] moves =
        new int[trace.length + Arrays.stream(paths).mapToInt(p -> p.moves().length).sum()];
    int[] next = new int[paths.length];
    int length = 0;
    int unmatched = 0;
    for (int event : trace) {
      int[] matching = whole.labelled(event);
      if (matching.length == 0) {
        moves[length++] = Path.LOG_MOVE;
        unmatched++;
      } else if (partOfLabel[event] < 0) {
        moves[length++] = Path.synchronous(matching[0]);
      } else {
        int part = partOfLabel[event];
        do {
          moves[length++] = inWhole(part, paths[part].moves()[next[part]++]);
        } while (!Path.hasEvent(moves[length - 1]));
      }
    }
    int lastEvent = length - 1;
    int cost = unmatched;
    int leastCost = unmatched;
    for (int part = 0; part < paths.length; part++) {
      while (next[part] < paths[part].moves().length) {
        moves[length++] = inWhole(part, paths[part].moves()[next[part]++]);
      }
      cost += paths[part].cost();
      leastCost += paths[part].leastCost();
    }
    moves = Arrays.copyOf(moves, length);
    if (lastEvent >= 0 && lastEvent < length - 1 && trace[trace.length - 1] == endLabel) {
      moves = withEndLast(moves, lastEvent);
    }
    return new Path(moves, cost, leastCost, 0);
  }

  private int inWhole(int part, int move) {
    if (move == Path.LOG_MOVE) {
      return move;
    }
    int transition = parts.get(part).transitions()[Path.transition(move)];
    return Path.hasEvent(move) ? Path.synchronous(transition) : Path.model(transition);
  }

  private int[] withEndLast(int[] moves, int end) {
    int[] reordered = moves.clone();
    System.arraycopy(moves, end + 1, reordered, end, moves.length - end - 1);
    reordered[moves.length - 1] = moves[end];
    int[] marking = whole.initial.clone();
    for (int move : reordered) {
      if (move != Path.LOG_MOVE) {
        if (!whole.isEnabled(Path.transition(move), marking)) {
          return moves;
        }
        whole.fire(Path.transition(move), marking, 1);
      }
    }
    return reordered;
  }
}
