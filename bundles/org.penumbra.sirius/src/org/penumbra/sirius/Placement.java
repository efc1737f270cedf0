package org.penumbra.sirius;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.emf.ecore.EObject;
import org.penumbra.drawing.Box;
import org.penumbra.drawing.Diagram;
import org.penumbra.drawing.DrawingOptions;
import org.penumbra.drawing.Point;
import org.penumbra.drawing.Scene;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.model.hybridnet.ProcessModel;
import org.penumbra.model.hybridnet.Transition;
import org.penumbra.model.hybridnet.TransitionKind;

/**
 * Lays a Sirius diagram out as the pictures are, and finds room for the nodes and arcs that appear
 * later. It remembers centres by name, so a node that vanishes for a while comes back where it was.
 */
final class Placement {
  /** Sirius sets labels larger than the pictures do, and beside places. */
  private static final double SPREAD = 1.1;

  private static final Box CAPTION = new Box(20, 10, 380, 30);
  private static final int TOP = 60;

  private final EObject diagram;
  private final Set<EObject> settled = Collections.newSetFromMap(new WeakHashMap<>());
  private final Map<String, Point> centres = new HashMap<>();

  Placement(EObject diagram) {
    this.diagram = diagram;
    settled.addAll(Notation.views(diagram));
    remember();
  }

  /** The centre of each node, by name. */
  Map<String, Point> centres() {
    remember();
    return Map.copyOf(centres);
  }

  /** Moves every node to a centre. The caller supplies the transaction. */
  void arrange(ProcessModel model, Map<String, Point> wanted) {
    Box all = Diagram.of(model, wanted, DrawingOptions.DEFAULT).bounds();
    wanted.forEach(
        (name, at) ->
            centres.put(
                name, new Point(SPREAD * (at.x() - all.x()), TOP + SPREAD * (at.y() - all.y()))));
    apply(model, Notation.views(diagram));
  }

  /** Whether several nodes are all still at the origin, where Sirius makes them. */
  boolean isPile() {
    List<EObject> nodes =
        Notation.views(diagram).stream()
            .filter(view -> Notation.semantic(view) instanceof Node)
            .toList();
    return nodes.size() > 1 && nodes.stream().allMatch(Notation::isAtOrigin);
  }

  /** The views that have appeared since the last call, except for nodes that the user put down. */
  List<EObject> newcomers(Set<Node> putDown) {
    List<EObject> fresh = new ArrayList<>();
    for (EObject view : Notation.views(diagram)) {
      if (putDown.contains(Notation.semantic(view))) {
        settled.add(view);
      } else if (!settled.contains(view)) {
        fresh.add(view);
      }
    }
    remember();
    return fresh;
  }

  /** Places and routes some views. The caller supplies the transaction. */
  void apply(ProcessModel model, List<EObject> views) {
    Scene scene = Diagram.of(model, centres, DrawingOptions.DEFAULT);
    for (EObject view : views) {
      EObject element = Notation.semantic(view);
      if (element instanceof Node node) {
        boolean labelled =
            node instanceof Transition step && step.getKind() == TransitionKind.LABELLED;
        scene.boundsOf(node).ifPresent(box -> Notation.place(view, box, labelled));
      } else if (element == model) {
        Notation.place(view, CAPTION, true);
      } else if (!scene.routeOf(element).isEmpty()) {
        Notation.route(view, scene.routeOf(element));
      }
    }
    settled.addAll(views);
    remember();
  }

  private void remember() {
    for (EObject view : Notation.views(diagram)) {
      if (settled.contains(view)
          && Notation.semantic(view) instanceof Node node
          && node.getName() != null) {
        centres.put(node.getName(), Notation.centre(view));
      }
    }
  }
}
