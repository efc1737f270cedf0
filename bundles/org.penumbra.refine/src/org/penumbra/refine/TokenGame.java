package org.penumbra.refine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.penumbra.model.Nets;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.model.hybridnet.NormalArc;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.model.hybridnet.Transition;

/** Plays a net by the firing rule. Informal arcs take no part, and the net is never changed. */
public final class TokenGame {
  private final HybridNet net;
  private final Deque<Map<Place, Integer>> markings = new ArrayDeque<>();
  private final List<Transition> fired = new ArrayList<>();

  /** A game at the initial marking. After an edit of the net, {@link #reset} it. */
  public TokenGame(HybridNet net) {
    this.net = net;
    reset();
  }

  /** Goes back to the initial marking. */
  public void reset() {
    fired.clear();
    markings.clear();
    markings.push(marking(Place::getInitialTokens));
  }

  /** The tokens of every place. */
  public Map<Place, Integer> marking() {
    return Collections.unmodifiableMap(markings.peek());
  }

  /** The transitions that have fired, in order. */
  public List<Transition> fired() {
    return List.copyOf(fired);
  }

  /** Whether the marking is exactly the final one. */
  public boolean isFinal() {
    return markings.peek().equals(marking(Place::getFinalTokens));
  }

  /** The transitions that may fire. One with no place before it always may. */
  public List<Transition> enabled() {
    Set<Node> blocked = new HashSet<>();
    for (Place place : net.getPlaces()) {
      for (NormalArc arc : place.getArcs()) {
        if (arc.getSource() == place && markings.peek().getOrDefault(place, 0) < arc.getWeight()) {
          blocked.add(arc.getTarget());
        }
      }
    }
    return net.getTransitions().stream().filter(each -> !blocked.contains(each)).toList();
  }

  /** Whether a transition may fire. */
  public boolean isEnabled(Transition transition) {
    return enabled().contains(transition);
  }

  /**
   * Fires a transition.
   *
   * @throws IllegalStateException if it is not enabled
   */
  public void fire(Transition transition) {
    if (!isEnabled(transition)) {
      throw new IllegalStateException("'" + Nets.title(transition) + "' lacks a token.");
    }
    markings.push(marking(place -> tokensAfter(place, transition)));
    fired.add(transition);
  }

  /** Takes back the last firing, if there is one. */
  public void back() {
    if (!fired.isEmpty()) {
      fired.remove(fired.size() - 1);
      markings.pop();
    }
  }

  private int tokensAfter(Place place, Transition transition) {
    long tokens = markings.peek().getOrDefault(place, 0);
    for (NormalArc arc : place.getArcs()) {
      tokens += arc.getSource() == transition ? arc.getWeight() : 0;
      tokens -= arc.getTarget() == transition ? arc.getWeight() : 0;
    }
    return (int) Math.min(tokens, Integer.MAX_VALUE);
  }

  private Map<Place, Integer> marking(Function<Place, Integer> tokens) {
    Map<Place, Integer> marking = new LinkedHashMap<>();
    net.getPlaces().forEach(place -> marking.put(place, tokens.apply(place)));
    return marking;
  }
}
