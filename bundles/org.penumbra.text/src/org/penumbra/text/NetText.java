package org.penumbra.text;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.text.print.Comments;
import org.penumbra.text.print.NetPrinter;

/** Reads and writes the text form of hybrid nets, {@code .hpn}. Any thread may call it. */
public final class NetText {
  private NetText() {}

  /** Reads a net. Faults of the text are in the result, and never thrown. */
  public static ParsedNet parse(String text) {
    return Parsing.parse(text);
  }

  /** Reads the bytes of a file: UTF-8, or UTF-16. Any other encoding is a syntax error. */
  public static ParsedNet parse(byte[] bytes) {
    return Parsing.parse(bytes);
  }

  /**
   * The text of a net, with every comment of the text that it was read from.
   *
   * @throws IllegalArgumentException if an arc has an end outside the net
   */
  public static String print(HybridNet net) {
    return NetPrinter.print(net);
  }

  /** A deep copy that keeps the comments. */
  public static HybridNet copy(HybridNet net) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    HybridNet copy = (HybridNet) copier.copy(net);
    copier.copyReferences();
    Comments.carry(net, copy, copier::get);
    return copy;
  }

  /** Replaces the comments of a net by those of another; each goes to the like element. */
  public static void carryComments(HybridNet from, HybridNet to) {
    Comments.carry(from, to, object -> EcoreUtil.isAncestor(to, object) ? object : null);
  }
}
