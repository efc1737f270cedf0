package org.penumbra.tests.conformance;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.model.hybridnet.Transition;
import org.penumbra.tests.support.Samples;

/** Small nets with silent transitions, duplicate labels, weights, self-loops and no bounds. */
final class RandomNets {
  private RandomNets() {}

  /** Most nets get a final marking that a random run reaches. */
  static HybridNet next(Random random) {
    String symbols = List.of("abcd", "abcde", "abcd1", "abcde12").get(random.nextInt(4));
    StringJoiner parts = new StringJoiner(" ").add(symbols);
    for (int p = random.nextInt(6); p >= 0; p--) {
      parts.add(some(symbols, random) + ">" + some(symbols, random));
    }
    HybridNet net = Samples.net(parts.toString());
    if (symbols.contains("e")) {
      Samples.transition(net, 'e').setLabel("a");
    }
    for (Place place : net.getPlaces()) {
      place.setInitialTokens(Math.max(0, random.nextInt(5) - 2));
      place.getArcs().forEach(arc -> arc.setWeight(random.nextInt(8) == 0 ? 2 : 1));
    }
    PlainAligner game = new PlainAligner(net);
    List<Integer> marking = game.initial();
    for (int step = 0; step < 6; step++) {
      Transition transition = net.getTransitions().get(random.nextInt(symbols.length()));
      List<Integer> next = game.fire(transition, marking);
      marking = next == null ? marking : next;
    }
    for (int p = 0; p < marking.size(); p++) {
      net.getPlaces().get(p).setFinalTokens(marking.get(p) + (random.nextInt(25) == 0 ? 1 : 0));
    }
    return net;
  }

  private static String some(String symbols, Random random) {
    return random
        .ints(1 + random.nextInt(2), 0, symbols.length())
        .distinct()
        .mapToObj(i -> symbols.substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
