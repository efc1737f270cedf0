package org.penumbra.exchange;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats that a model is written in. */
public enum NetFormat {
  /** Penumbra's text form. */
  HPN,
  /** EMF's XML form. */
  XMI,
  /** The Petri Net Markup Language, in a {@link PnmlDialect}. */
  PNML,
  /** A vector picture. */
  SVG,
  /** A bitmap picture. */
  PNG,
  /** Input for Graphviz. */
  DOT,
  /** BPMN 2.0 with its diagram. */
  BPMN;

  /** The format that the ending of a file names, in any letter case. */
  public static Optional<NetFormat> of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(f -> name.endsWith("." + f.extension())).findFirst();
  }

  /** The ending of a file, without the dot. */
  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether a net reads back whole from this format. */
  public boolean isReadable() {
    return this == HPN || this == XMI || this == PNML;
  }

  /** Whether a causal graph can be written in this format. */
  public boolean holdsCausalGraphs() {
    return this != HPN && this != PNML && this != BPMN;
  }
}
