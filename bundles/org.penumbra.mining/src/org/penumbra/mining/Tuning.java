package org.penumbra.mining;

import java.util.List;

/**
 * The trade-off that tuning found.
 *
 * @param curve nets that keep the fitness asked for, by falling fitness and rising precision; never
 *     empty
 */
public record Tuning(List<TunedNet> curve) {
  /** Copies the curve. */
  public Tuning {
    curve = List.copyOf(curve);
  }

  /** The most precise net. */
  public TunedNet best() {
    return curve.get(curve.size() - 1);
  }

  /** Precision against fitness. The index of a point is that of its net in the curve. */
  public List<double[]> points() {
    return curve.stream().map(net -> new double[] {net.fitness(), net.precision()}).toList();
  }
}
