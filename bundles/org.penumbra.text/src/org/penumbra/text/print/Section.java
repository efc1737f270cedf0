package org.penumbra.text.print;

/** The parts of a file, in the order in which they are written. */
public enum Section {
  HEAD,
  LOG,
  PARAMETERS,
  TRANSITIONS,
  PLACES,
  ARCS,
  POSITIONS,
  BASELINE,
  TAIL
}
