package org.penumbra.text;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.penumbra.model.hybridnet.HybridNet;

/** A net that was read from text, and what was wrong with the text. */
public final class ParsedNet {
  private final HybridNet net;
  private final List<TextProblem> problems;
  private final Map<EObject, Integer> lines;

  ParsedNet(HybridNet net, List<TextProblem> problems, Map<EObject, Integer> lines) {
    this.net = net;
    this.problems = List.copyOf(problems);
    this.lines = lines;
  }

  /** The net, in no resource. After syntax errors it is only a part, and must not be saved. */
  public HybridNet net() {
    return net;
  }

  /** The faults of the text, in its order. The rules of the model are {@code NetValidator}'s. */
  public List<TextProblem> problems() {
    return problems;
  }

  /** Whether the text is not a whole net: it breaks the grammar or uses an undeclared name. */
  public boolean hasSyntaxErrors() {
    return problems.stream().anyMatch(TextProblem::error);
  }

  /** The line, from 1, on which an object of the net was written, or else that of its container. */
  public int line(EObject object) {
    for (EObject at = object; at != null; at = at.eContainer()) {
      if (lines.containsKey(at)) {
        return lines.get(at);
      }
    }
    return 1;
  }
}
