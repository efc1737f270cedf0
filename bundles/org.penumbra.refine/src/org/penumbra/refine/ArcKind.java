package org.penumbra.refine;

import org.penumbra.model.hybridnet.Arc;
import org.penumbra.model.hybridnet.NormalArc;
import org.penumbra.model.hybridnet.SureArc;

/** The paper's three kinds of arc. */
public enum ArcKind {
  /** Joins a place and a transition, and moves tokens. */
  NORMAL,
  /** Joins two transitions with a strong causal relation. */
  SURE,
  /** Joins two transitions with a suspected causal relation. */
  UNSURE;

  /** The kind of an arc. */
  public static ArcKind of(Arc arc) {
    if (arc instanceof NormalArc) {
      return NORMAL;
    }
    return arc instanceof SureArc ? SURE : UNSURE;
  }
}
