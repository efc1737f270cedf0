package org.penumbra.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.penumbra.model.Nets.Link;
import org.penumbra.model.Problem.Rule;
import org.penumbra.model.hybridnet.Arc;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.InformalArc;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.model.hybridnet.NormalArc;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.model.hybridnet.ProcessModel;
import org.penumbra.model.hybridnet.Transition;
import org.penumbra.model.hybridnet.TransitionKind;

/** One pass of the rules over one model. */
final class Rules {
  private final ProcessModel model;
  private final List<Problem> problems = new ArrayList<>();
  private final Map<Link, Place> placeLinks = new HashMap<>();

  private Rules(ProcessModel model) {
    this.model = model;
  }

  static List<Problem> check(ProcessModel model) {
    Rules rules = new Rules(model);
    if (model.getParameters() != null) {
      ParameterRanges.fault(model.getParameters())
          .ifPresent(fault -> rules.add(Rule.PARAMETER_RANGE, model.getParameters(), "%s", fault));
    }
    rules.checkNames();
    rules.checkTransitions();
    if (model instanceof HybridNet net) {
      net.getPlaces().forEach(rules::checkPlace);
      rules.checkMarkings(net);
    }
    rules.checkInformalArcs();
    return List.copyOf(rules.problems);
  }

  private void checkNames() {
    Set<String> names = new HashSet<>();
    for (Node node : Nets.nodes(model)) {
      if (node.getName() == null || node.getName().isEmpty()) {
        add(Rule.MISSING_NAME, node, "A %s has no name", kind(node));
      } else if (!names.add(node.getName())) {
        add(Rule.DUPLICATE_NAME, node, "Two nodes are named '%s'", node.getName());
      }
    }
  }

  private void checkTransitions() {
    Set<TransitionKind> seen = new HashSet<>();
    for (Transition transition : model.getTransitions()) {
      TransitionKind kind = transition.getKind();
      if (kind == TransitionKind.LABELLED && transition.getLabel() == null) {
        add(Rule.MISSING_LABEL, transition, "Transition '%s' has no label", transition.getName());
      }
      if ((kind == TransitionKind.START || kind == TransitionKind.END) && !seen.add(kind)) {
        add(Rule.SEVERAL_STARTS_OR_ENDS, transition, "There is more than one %s transition", kind);
      }
    }
  }

  private void checkPlace(Place place) {
    String name = place.getName();
    if (place.getInitialTokens() < 0 || place.getFinalTokens() < 0) {
      add(Rule.NEGATIVE_TOKENS, place, "Place '%s' has a negative number of tokens", name);
    }
    Set<Link> seen = new HashSet<>();
    place.getArcs().stream().filter(Rules::isResolved).forEach(arc -> checkArc(arc, place, seen));
    Nets.links(place).forEach(link -> placeLinks.putIfAbsent(link, place));
    if (Nets.inputs(place).isEmpty() && place.getInitialTokens() == 0) {
      add(Rule.PLACE_WITHOUT_INPUT, place, "Place '%s' has no input and no initial token", name);
    }
    if (Nets.outputs(place).isEmpty() && place.getFinalTokens() == 0) {
      add(Rule.PLACE_WITHOUT_OUTPUT, place, "Place '%s' has no output and no final token", name);
    }
  }

  private void checkArc(NormalArc arc, Place place, Set<Link> seen) {
    boolean into = arc.getTarget() == place && isOwnTransition(arc.getSource());
    boolean outOf = arc.getSource() == place && isOwnTransition(arc.getTarget());
    if (!into && !outOf) {
      add(Rule.NORMAL_ARC_ENDS, arc, "Normal arc %s must join its place and a transition", of(arc));
    } else if (!seen.add(new Link(arc.getSource(), arc.getTarget()))) {
      add(Rule.DUPLICATE_ARC, arc, "Normal arc %s is there twice; give it a weight", of(arc));
    } else if (isKind(arc.getSource(), TransitionKind.END) && !Nets.outputs(place).isEmpty()
        || isKind(arc.getTarget(), TransitionKind.START) && !Nets.inputs(place).isEmpty()) {
      add(
          Rule.ARC_INTO_START_OR_OUT_OF_END,
          arc,
          "Arc %s puts a step before the start or after the end",
          of(arc));
    }
    if (arc.getWeight() < 1) {
      add(Rule.ARC_WEIGHT, arc, "Normal arc %s needs a weight of at least 1", of(arc));
    }
  }

  private void checkMarkings(HybridNet net) {
    List<Place> places = net.getPlaces();
    if (!places.isEmpty() && places.stream().allMatch(place -> place.getInitialTokens() == 0)) {
      add(Rule.NO_INITIAL_MARKING, net, "No place has an initial token");
    }
    if (!places.isEmpty() && places.stream().allMatch(place -> place.getFinalTokens() == 0)) {
      add(Rule.NO_FINAL_MARKING, net, "No place has a final token");
    }
  }

  private void checkInformalArcs() {
    Map<Link, InformalArc> seen = new HashMap<>();
    for (InformalArc arc : model.getInformalArcs().stream().filter(Rules::isResolved).toList()) {
      if (!isOwnTransition(arc.getSource()) || !isOwnTransition(arc.getTarget())) {
        add(Rule.INFORMAL_ARC_ENDS, arc, "Informal arc %s must join two transitions", of(arc));
        continue;
      }
      Place place = placeLinks.get(Link.of(arc));
      InformalArc earlier = seen.putIfAbsent(Link.of(arc), arc);
      if (place != null) {
        add(
            Rule.ARC_COVERED_BY_PLACE,
            arc,
            "Informal arc %s repeats what place '%s' says",
            of(arc),
            place.getName());
      } else if (earlier != null && earlier.eClass() == arc.eClass()) {
        add(Rule.DUPLICATE_ARC, arc, "Informal arc %s is there twice", of(arc));
      } else if (earlier != null) {
        add(Rule.SURE_AND_UNSURE, arc, "Arc %s is both sure and unsure", of(arc));
      }
    }
  }

  /** The reader of a file reports a reference that it cannot resolve; once is enough. */
  private static boolean isResolved(Arc arc) {
    return (arc.getSource() == null || !arc.getSource().eIsProxy())
        && (arc.getTarget() == null || !arc.getTarget().eIsProxy());
  }

  private boolean isOwnTransition(Node node) {
    return node instanceof Transition && node.eContainer() == model;
  }

  private static boolean isKind(Node node, TransitionKind kind) {
    return node instanceof Transition transition && transition.getKind() == kind;
  }

  private static String kind(Node node) {
    return node instanceof Place ? "place" : "transition";
  }

  private static String of(Arc arc) {
    return "'" + Nets.title(arc.getSource()) + "' -> '" + Nets.title(arc.getTarget()) + "'";
  }

  private void add(Rule rule, EObject element, String format, Object... arguments) {
    problems.add(new Problem(rule, element, format.formatted(arguments)));
  }
}
