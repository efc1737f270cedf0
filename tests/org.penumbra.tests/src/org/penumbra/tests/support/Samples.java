package org.penumbra.tests.support;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.penumbra.log.EventLog;
import org.penumbra.model.Nets;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.HybridNetFactory;
import org.penumbra.model.hybridnet.InformalArc;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.model.hybridnet.Transition;
import org.penumbra.model.hybridnet.TransitionKind;

/** Small logs and nets in a shorthand where each character is an activity. */
public final class Samples {
  /** The paper's L1. */
  public static final String L1 = "abcd*45 acbd*35 aed*20";

  private static final HybridNetFactory FACTORY = HybridNetFactory.eINSTANCE;

  private Samples() {}

  /** A log such as "abcd*45 aed *2", where the last two cases are empty. */
  public static EventLog log(String variants) {
    List<List<String>> traces = new ArrayList<>();
    for (String variant : variants.split(" ")) {
      String[] parts = variant.split("\\*");
      List<String> trace = parts[0].chars().mapToObj(Character::toString).toList();
      traces.addAll(Collections.nCopies(parts.length > 1 ? Integer.parseInt(parts[1]) : 1, trace));
    }
    return EventLog.of(traces, Function.identity());
  }

  /**
   * A net such as "^>a a>be be>$ a=c c?a". ^ and $ are start and end, and come with their source
   * and sink; digits are silent transitions. "a>be" is a place, "a=c" a sure arc and "c?a" an
   * unsure arc. A lone word adds transitions.
   */
  public static HybridNet net(String parts) {
    HybridNet net = FACTORY.createHybridNet();
    for (String part : parts.split(" ")) {
      int arrow = part.indexOf('>');
      if (arrow >= 0) {
        Place place = place(net, Nets.freePlaceName(net));
        part.substring(0, arrow).chars().forEach(c -> Nets.connect(transition(net, c), place));
        part.substring(arrow + 1).chars().forEach(c -> Nets.connect(place, transition(net, c)));
      } else if (part.matches(".[=?].")) {
        InformalArc arc = part.contains("=") ? FACTORY.createSureArc() : FACTORY.createUnsureArc();
        arc.setSource(transition(net, part.charAt(0)));
        arc.setTarget(transition(net, part.charAt(2)));
        net.getInformalArcs().add(arc);
      } else {
        part.chars().forEach(c -> transition(net, c));
      }
    }
    return net;
  }

  /** The place with a name. */
  public static Place placeNamed(HybridNet net, String name) {
    return (Place) Nets.node(net, name).orElseThrow();
  }

  /** The transition for a character of the shorthand, added if the net lacks it. */
  public static Transition transition(HybridNet net, int symbol) {
    String name =
        symbol == '^' ? Nets.START : symbol == '$' ? Nets.END : Character.toString(symbol);
    if (Nets.node(net, name).orElse(null) instanceof Transition known) {
      return known;
    }
    Transition transition = FACTORY.createTransition();
    transition.setName(name);
    net.getTransitions().add(transition);
    if (symbol == '^') {
      transition.setKind(TransitionKind.START);
      Place source = place(net, "source");
      source.setInitialTokens(1);
      Nets.connect(source, transition);
    } else if (symbol == '$') {
      transition.setKind(TransitionKind.END);
      Place sink = place(net, "sink");
      sink.setFinalTokens(1);
      Nets.connect(transition, sink);
    } else if (Character.isDigit(symbol)) {
      transition.setKind(TransitionKind.SILENT);
    } else {
      transition.setLabel(name);
    }
    return transition;
  }

  private static Place place(HybridNet net, String name) {
    Place place = FACTORY.createPlace();
    place.setName(name);
    net.getPlaces().add(place);
    return place;
  }
}
