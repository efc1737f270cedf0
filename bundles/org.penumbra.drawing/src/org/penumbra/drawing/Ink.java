package org.penumbra.drawing;

/** What a colour means. A {@link Theme} says which colour that is. */
public enum Ink {
  /** The background. */
  PAPER(0xffffff, 0x1f2226),
  /** Labels. */
  TEXT(0x14181d, 0xeceff3),
  /** Remarks, such as frequencies. */
  MUTED(0x59626d, 0xa9b2bd),
  /** Places, normal arcs and the borders of transitions. */
  FORMAL(0x1b222b, 0xe3e8ee),
  /** The inside of a transition that a place constrains. */
  TRANSITION(0xe7eef7, 0x33414f),
  /** Sure arcs. */
  SURE(0x2a6fc0, 0x6cabf2),
  /** Unsure arcs. */
  UNSURE(0xb8650a, 0xeba64f),
  /** Long-term arcs. */
  LONG_TERM(0x8440b8, 0xc79bf0),
  /** A score below the threshold, or a deviation. */
  PROBLEM(0xc62828, 0xff8078),
  /** The inside of a place whose score is below the threshold. */
  PROBLEM_FILL(0xfbdcda, 0x5e2b2b),
  /** A highlighted element, such as an enabled transition. */
  HIGHLIGHT(0x1e823c, 0x63d188),
  /** The inside of a highlighted node. */
  HIGHLIGHT_FILL(0xd5f2dc, 0x244d33),
  /** The selection. */
  SELECTED(0x0a84ff, 0x4db2ff),
  /** The mark of an element that was made by hand. */
  HAND_MADE(0xc2298a, 0xf58ccb),
  /** Durations. */
  TIME(0x00757f, 0x5ccfd8),
  /** The grid of a chart. */
  GRID(0xdfe3e8, 0x3b4149);

  final int light;
  final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }
}
