package org.penumbra.model;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.penumbra.model.hybridnet.Arc;
import org.penumbra.model.hybridnet.Element;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.InformalArc;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.model.hybridnet.Origin;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.model.hybridnet.Transition;
import org.penumbra.model.hybridnet.TransitionKind;

/**
 * What discovery gave, remembered as fingerprints. An element whose fingerprint is missing from the
 * baseline was made or changed by hand; a fingerprint without an element was deleted by hand. This
 * holds for edits in any text editor too.
 *
 * <p>Saved files hold these fingerprints, so the way they are computed is part of the file formats.
 */
public final class Baseline {
  private static final int BYTES = 5;

  private Baseline() {}

  /** The transitions, places and informal arcs of a net. */
  public static List<Element> elements(HybridNet net) {
    List<Element> elements = new ArrayList<>(Nets.nodes(net));
    elements.addAll(net.getInformalArcs());
    return elements;
  }

  /** Records the net as it stands as the result of discovery. */
  public static void record(HybridNet net) {
    net.getBaseline().clear();
    net.getBaseline()
        .addAll(elements(net).stream().map(Baseline::fingerprint).distinct().sorted().toList());
  }

  /** Marks every element that discovery did not give, as it now is, as made by hand. */
  public static void markHandMade(HybridNet net) {
    Set<String> baseline = new HashSet<>(net.getBaseline());
    for (Element element : elements(net)) {
      if (element.getOrigin() != Origin.MANUAL && !baseline.contains(fingerprint(element))) {
        element.setOrigin(Origin.MANUAL);
      }
    }
  }

  /**
   * Ten hexadecimal digits that depend on what an element means, and not on its name, evidence or
   * position.
   */
  public static String fingerprint(Element element) {
    try {
      byte[] meaning = meaning(element).getBytes(StandardCharsets.UTF_8);
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(meaning);
      return HexFormat.of().formatHex(digest, 0, BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  private static String meaning(Element element) {
    if (element instanceof Place place) {
      return place.getArcs().stream()
          .map(arc -> ends(arc) + "*" + arc.getWeight())
          .sorted()
          .collect(
              Collectors.joining(
                  ",", "place " + place.getInitialTokens() + " " + place.getFinalTokens(), ""));
    }
    if (element instanceof InformalArc arc) {
      return arc.eClass().getName() + ends(arc);
    }
    return end((Node) element);
  }

  private static String ends(Arc arc) {
    return "(" + end(arc.getSource()) + ">" + end(arc.getTarget()) + ")";
  }

  private static String end(Node node) {
    if (!(node instanceof Transition transition)) {
      return "";
    }
    TransitionKind kind = transition.getKind();
    if (kind == TransitionKind.START || kind == TransitionKind.END) {
      return kind.getName();
    }
    String title = Nets.title(transition);
    return kind.getName() + title.length() + ":" + title;
  }
}
