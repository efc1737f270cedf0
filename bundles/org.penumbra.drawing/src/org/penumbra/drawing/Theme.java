package org.penumbra.drawing;

/** The colours of a picture. */
public enum Theme {
  /** Dark on white, as for print. */
  LIGHT,
  /** Light on dark grey. */
  DARK;

  /** The colour of an ink, as 0xRRGGBB. */
  public int rgb(Ink ink) {
    return this == LIGHT ? ink.light : ink.dark;
  }

  /** The colour of an ink, faded into the paper: not at all at 0, and wholly at 1. */
  public int rgb(Ink ink, double fade) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int own = rgb(ink) >> shift & 0xff;
      int paper = rgb(Ink.PAPER) >> shift & 0xff;
      mixed |= (int) Math.round(own + (paper - own) * fade) << shift;
    }
    return mixed;
  }
}
