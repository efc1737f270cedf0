package org.penumbra.tests.support;

import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.penumbra.model.Nets;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.model.hybridnet.SureArc;

/** Nets written back in the shorthand of {@link Samples}, and random logs in it. */
public final class Shapes {
  private Shapes() {}

  /** The places between source and sink, such as "a>be", and the informal arcs. */
  public static Set<String> of(HybridNet net) {
    Set<String> parts = new TreeSet<>();
    inner(net).forEach(place -> parts.add(of(place)));
    net.getInformalArcs()
        .forEach(
            arc ->
                parts.add(
                    symbols(List.of(arc.getSource()))
                        + (arc instanceof SureArc ? "=" : "?")
                        + symbols(List.of(arc.getTarget()))));
    return parts;
  }

  /** One place, such as "a>be". */
  public static String of(Place place) {
    return symbols(Nets.inputs(place)) + ">" + symbols(Nets.outputs(place));
  }

  /** The places that are neither source nor sink. */
  public static List<Place> inner(HybridNet net) {
    return net.getPlaces().stream().filter(p -> !Nets.isSource(p) && !Nets.isSink(p)).toList();
  }

  /** A log of noisy variations on a few random traces over the first letters. */
  public static String randomLog(Random random, int letters) {
    StringJoiner log = new StringJoiner(" ");
    for (int family = random.nextInt(3); family >= 0; family--) {
      StringBuilder trace = new StringBuilder();
      random.ints(random.nextInt(7), 0, letters).forEach(i -> trace.append((char) ('a' + i)));
      for (int variant = random.nextInt(4); variant >= 0; variant--) {
        log.add(trace + "*" + (1 + random.nextInt(random.nextBoolean() ? 4 : 20)));
        if (random.nextBoolean() && trace.length() > 0) {
          trace.deleteCharAt(random.nextInt(trace.length()));
        } else {
          trace.insert(random.nextInt(trace.length() + 1), (char) ('a' + random.nextInt(letters)));
        }
      }
    }
    return log.toString();
  }

  private static String symbols(Collection<? extends Node> nodes) {
    return nodes.stream()
        .map(node -> node.getName().replace(Nets.START, "^").replace(Nets.END, "$"))
        .sorted()
        .collect(Collectors.joining());
  }
}
