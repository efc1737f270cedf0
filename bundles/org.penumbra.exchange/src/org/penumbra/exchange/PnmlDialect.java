package org.penumbra.exchange;

/** The two ways to write PNML. Both read back whole. */
public enum PnmlDialect {
  /** A P/T net by ISO/IEC 15909-2; what the standard lacks is tool data. */
  STANDARD,
  /** As ProM writes hybrid nets, which pm4py reads too. */
  PROM
}
