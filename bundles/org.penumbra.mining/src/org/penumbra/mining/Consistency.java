package org.penumbra.mining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.penumbra.model.Nets;
import org.penumbra.model.Nets.Link;
import org.penumbra.model.hybridnet.CausalGraph;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.InformalArc;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.model.hybridnet.ProcessModel;
import org.penumbra.model.hybridnet.SureArc;
import org.penumbra.model.hybridnet.Transition;
import org.penumbra.model.hybridnet.TransitionKind;

/** The paper's definition of a net that is consistent with a causal graph. */
public final class Consistency {
  private Consistency() {}

  /** A sentence for each way in which a net departs from a graph; none if they are consistent. */
  public static List<String> faults(HybridNet net, CausalGraph graph) {
    List<String> faults = new ArrayList<>();
    compare("Activity", activities(graph), activities(net), faults);
    if (activities(net).size() != net.getTransitions().size()) {
      faults.add("Several transitions stand for one activity");
    }
    checkPlaces(net, faults);
    Set<String> links = names(Nets.links(net).stream());
    Set<String> sure = pairs(net, SureArc.class::isInstance);
    sure.stream()
        .filter(links::contains)
        .forEach(pair -> faults.add("Pair " + pair + " has both a place and a sure arc"));
    links.addAll(sure);
    compare("Strong pair", pairs(graph, SureArc.class::isInstance), links, faults);
    Predicate<InformalArc> unsure = arc -> !(arc instanceof SureArc);
    compare("Weak pair", pairs(graph, unsure), pairs(net, unsure), faults);
    return faults;
  }

  private static void checkPlaces(HybridNet net, List<String> faults) {
    int sources = 0;
    int sinks = 0;
    for (Place place : net.getPlaces()) {
      int tokens = place.getInitialTokens() + place.getFinalTokens();
      if (tokens == 1
          && Nets.isSource(place)
          && isOnly(Nets.outputs(place), TransitionKind.START)) {
        sources++;
      } else if (tokens == 1
          && Nets.isSink(place)
          && isOnly(Nets.inputs(place), TransitionKind.END)) {
        sinks++;
      } else if (tokens > 0 || Nets.links(place).isEmpty()) {
        faults.add("Place '" + place.getName() + "' must be unmarked, with inputs and outputs");
      }
    }
    if (sources != 1 || sinks != 1) {
      faults.add("The net needs one source place before the start and one sink after the end");
    }
  }

  private static boolean isOnly(List<Transition> transitions, TransitionKind kind) {
    return transitions.size() == 1 && transitions.get(0).getKind() == kind;
  }

  private static void compare(
      String what, Set<String> inGraph, Set<String> inNet, List<String> faults) {
    inGraph.stream()
        .filter(item -> !inNet.contains(item))
        .forEach(item -> faults.add(what + " " + item + " of the causal graph is not in the net"));
    inNet.stream()
        .filter(item -> !inGraph.contains(item))
        .forEach(item -> faults.add(what + " " + item + " of the net is not in the causal graph"));
  }

  private static Set<String> activities(ProcessModel model) {
    return model.getTransitions().stream()
        .map(Consistency::name)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> pairs(ProcessModel model, Predicate<InformalArc> kind) {
    return names(model.getInformalArcs().stream().filter(kind).map(Link::of));
  }

  private static Set<String> names(Stream<Link> links) {
    return links
        .map(link -> name(link.source()) + " -> " + name(link.target()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String name(Node node) {
    if (node instanceof Transition transition && transition.getKind() != TransitionKind.LABELLED) {
      return "[" + transition.getKind() + "]";
    }
    return "'" + Nets.title(node) + "'";
  }
}
