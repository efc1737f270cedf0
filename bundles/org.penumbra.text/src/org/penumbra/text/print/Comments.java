package org.penumbra.text.print;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.penumbra.model.Baseline;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.InformalArc;
import org.penumbra.model.hybridnet.Node;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.model.hybridnet.Position;
import org.penumbra.model.hybridnet.ReadOption;

/**
 * The comments and empty lines of the text that a net was read from. They never change: where each
 * one goes is settled when the net is printed, so no edit, undo or redo has to know about them.
 */
public final class Comments extends AdapterImpl {
  private final List<Note> notes;

  private Comments(List<Note> notes) {
    this.notes = List.copyOf(notes);
  }

  /**
   * What stood around one line.
   *
   * @param anchor the object of the line, or its first word if a net has only one such line
   * @param likeness what another object must have in common with the anchor to stand in for it
   * @param above comments on lines of their own; an empty string is an empty line
   * @param beside the comment at the end of the line, or an empty string
   */
  public record Note(
      Section section, Object anchor, Object likeness, List<String> above, String beside) {
    /** A note for a line as it now is. */
    public static Note of(Section section, Object anchor, List<String> above, String beside) {
      boolean silent = above.isEmpty() && beside.isEmpty();
      return new Note(
          section, anchor, silent ? anchor : likenessOf(anchor), List.copyOf(above), beside);
    }
  }

  /** Lets the notes, one for each line and in the order of the text, ride on a net. */
  public static void attach(HybridNet net, List<Note> notes) {
    net.eAdapters().removeIf(Comments.class::isInstance);
    if (!notes.isEmpty()) {
      net.eAdapters().add(new Comments(notes));
    }
  }

  /** Gives a net the comments of another. The mapping says which object became which. */
  public static void carry(HybridNet from, HybridNet to, UnaryOperator<EObject> mapping) {
    List<Note> carried = new ArrayList<>();
    for (Note note : of(from)) {
      Object anchor = note.anchor();
      Object likeness = note.likeness();
      if (anchor instanceof EObject object && !(likeness instanceof EObject)) {
        likeness = isIntact(object) ? likenessOf(object) : likeness;
      }
      if (anchor instanceof EObject object) {
        EObject mapped = mapping.apply(object);
        anchor = mapped == null ? new Object() : mapped;
        likeness = likeness instanceof EObject ? anchor : likeness;
      }
      carried.add(new Note(note.section(), anchor, likeness, note.above(), note.beside()));
    }
    attach(to, carried);
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == Comments.class;
  }

  /**
   * The notes for each of the anchors about to be printed. The comments of a line that is gone go
   * to a like line that took its place, or above the next line of their section, or else to the
   * section itself, which stands for its end.
   */
  static Map<Object, Note> arrange(HybridNet net, List<Object> anchors) {
    List<Note> notes = of(net);
    Map<Object, Note> arranged = new HashMap<>();
    if (notes.isEmpty()) {
      return arranged;
    }
    Set<Object> present = new HashSet<>(anchors);
    Map<Object, Object> newcomers = newcomers(notes, anchors);
    Map<Section, List<String>> homeless = new HashMap<>();
    for (Note note : notes) {
      Object home = present.contains(note.anchor()) ? note.anchor() : standIn(note, newcomers);
      List<String> waiting = homeless.computeIfAbsent(note.section(), key -> new ArrayList<>());
      waiting.addAll(note.above());
      if (home != null && !arranged.containsKey(home)) {
        arranged.put(
            home, new Note(note.section(), home, home, List.copyOf(waiting), note.beside()));
        waiting.clear();
      } else if (!note.beside().isEmpty()) {
        waiting.add(note.beside());
      }
    }
    homeless.forEach(
        (section, left) -> arranged.put(section, new Note(section, section, section, left, "")));
    return arranged;
  }

  private static Map<Object, Object> newcomers(List<Note> notes, List<Object> anchors) {
    Set<Object> known = new HashSet<>();
    notes.forEach(note -> known.add(note.anchor()));
    Map<Object, Object> newcomers = new HashMap<>();
    for (Object anchor : anchors) {
      if (!known.contains(anchor)) {
        newcomers.putIfAbsent(likenessOf(anchor), anchor);
      }
    }
    return newcomers;
  }

  private static Object standIn(Note note, Map<Object, Object> newcomers) {
    Object like = newcomers.remove(likenessOf(note.anchor()));
    return like != null ? like : newcomers.remove(note.likeness());
  }

  private static List<Note> of(HybridNet net) {
    return EcoreUtil.getExistingAdapter(net, Comments.class) instanceof Comments comments
        ? comments.notes
        : List.of();
  }

  private static boolean isIntact(EObject object) {
    return object.eContainer() != null
        || object instanceof InformalArc arc && arc.getSource() != null && arc.getTarget() != null;
  }

  private static Object likenessOf(Object anchor) {
    if (anchor instanceof Place place) {
      // Discovery numbers its places afresh, so a name says little.
      return List.of("place", Baseline.fingerprint(place));
    }
    if (anchor instanceof Node node) {
      return List.of("transition", nameOf(node));
    }
    if (anchor instanceof InformalArc arc) {
      return List.of("arc", nameOf(arc.getSource()), nameOf(arc.getTarget()));
    }
    if (anchor instanceof Position position) {
      return List.of("position", nameOf(position.getNode()));
    }
    return anchor instanceof ReadOption option ? List.of("option", "" + option.getKey()) : anchor;
  }

  private static String nameOf(Node node) {
    return node == null || node.getName() == null ? "" : node.getName();
  }
}
