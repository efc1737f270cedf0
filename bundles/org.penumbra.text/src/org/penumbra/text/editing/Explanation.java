package org.penumbra.text.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.penumbra.model.NetLabels;
import org.penumbra.model.Nets;
import org.penumbra.model.hybridnet.Element;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.InformalArc;
import org.penumbra.model.hybridnet.Origin;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.model.hybridnet.Transition;

/** What a hover says about a stretch of text. All of it is plain text. */
public record Explanation(Span span, String title, List<String> lines) {
  private static final int MAX_PLACES = 6;

  static Explanation of(Span span, Element element, HybridNet net) {
    List<String> lines = new ArrayList<>();
    String kind = "Arc ";
    if (element instanceof Transition transition) {
      kind = describe(transition, net, lines);
    } else if (element instanceof Place place) {
      kind = "Place ";
      describe(place, lines);
    } else if (element instanceof InformalArc arc) {
      describe(arc, lines);
    }
    if (element.getOrigin() == Origin.MANUAL && !net.getBaseline().isEmpty()) {
      lines.add("Made or changed by hand");
    }
    return new Explanation(span, kind + NetLabels.text(element), List.copyOf(lines));
  }

  private static String describe(Transition transition, HybridNet net, List<String> lines) {
    if (transition.getFrequency() != null) {
      long count = transition.getFrequency();
      lines.add(String.format(Locale.ROOT, "Occurs %,d time%s in the log", count, plural(count)));
    }
    List<Place> around =
        net.getPlaces().stream()
            .filter(
                p -> Nets.inputs(p).contains(transition) || Nets.outputs(p).contains(transition))
            .toList();
    for (Place place : around.subList(0, Math.min(MAX_PLACES, around.size()))) {
      String score =
          place.getScore() == null ? "" : " (score " + NetLabels.score(place.getScore()) + ")";
      lines.add("Place " + NetLabels.text(place) + score);
    }
    if (around.size() > MAX_PLACES) {
      lines.add("and " + (around.size() - MAX_PLACES) + " more");
    }
    return switch (transition.getKind()) {
      case LABELLED -> "Transition ";
      case SILENT -> "Silent transition ";
      case START -> "Start transition ";
      case END -> "End transition ";
    };
  }

  private static void describe(Place place, List<String> lines) {
    if (place.getScore() != null) {
      String below = NetLabels.isBelowThreshold(place) ? ", below the replay threshold" : "";
      lines.add(NetLabels.text(place.getScore()) + below);
    }
    if (place.getWaiting() != null) {
      lines.add("Waiting time: " + NetLabels.text(place.getWaiting()).toLowerCase(Locale.ROOT));
    }
    int initial = place.getInitialTokens();
    int last = place.getFinalTokens();
    if (initial != 0 || last != 0) {
      lines.add("Starts with " + initial + " token" + plural(initial) + " and ends with " + last);
    }
  }

  private static void describe(InformalArc arc, List<String> lines) {
    if (arc.getEvidence() != null) {
      lines.add(NetLabels.text(arc.getEvidence()));
    }
    if (arc.getDelay() != null) {
      lines.add("Approximate delay: " + NetLabels.text(arc.getDelay()).toLowerCase(Locale.ROOT));
    }
  }

  private static String plural(long count) {
    return count == 1 ? "" : "s";
  }
}
