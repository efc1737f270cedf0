package org.penumbra.ui.editor;

import java.util.Optional;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.model.hybridnet.ProcessModel;
import org.penumbra.model.hybridnet.TransitionKind;
import org.penumbra.refine.ArcKind;
import org.penumbra.refine.Edit;
import org.penumbra.refine.Edits;

/** What the palette offers. */
enum Tool {
  SELECT("Select", "position", "Click, drag, or draw a frame. Shift adds; the middle button pans."),
  PLACE("Place", "place", "Click where the place goes."),
  TRANSITION("Transition", "transition-labelled", "Click where the transition goes."),
  SILENT("Silent", "transition-silent", "Click where the silent transition goes."),
  START("Start", "transition-start", "Click where the start transition goes."),
  END("End", "transition-end", "Click where the end transition goes."),
  NORMAL_ARC("Arc", "normal-arc", "Drag between a place and a transition."),
  SURE_ARC("Sure arc", "sure-arc", "Drag from one transition to another."),
  UNSURE_ARC("Unsure arc", "unsure-arc", "Drag from one transition to another.");

  final String title;
  final String icon;
  final String hint;

  Tool(String title, String icon, String hint) {
    this.title = title;
    this.icon = icon;
    this.hint = hint;
  }

  Optional<ArcKind> arc() {
    return Optional.ofNullable(
        switch (this) {
          case NORMAL_ARC -> ArcKind.NORMAL;
          case SURE_ARC -> ArcKind.SURE;
          case UNSURE_ARC -> ArcKind.UNSURE;
          default -> null;
        });
  }

  /** The edit of a tool that makes a node. */
  Edit<? extends Node> node(ProcessModel model) {
    return switch (this) {
      case PLACE -> Edits.addPlace((HybridNet) model);
      case SILENT -> Edits.addTransition(model, TransitionKind.SILENT);
      case START -> Edits.addTransition(model, TransitionKind.START);
      case END -> Edits.addTransition(model, TransitionKind.END);
      default -> Edits.addTransition(model, TransitionKind.LABELLED);
    };
  }
}
