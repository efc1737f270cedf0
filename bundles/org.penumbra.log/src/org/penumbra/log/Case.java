package org.penumbra.log;

/** One case of a variant: its id, and the times of its events where the log has them. */
public final class Case {
  /** The time of an event that has none. */
  public static final long NO_TIME = Long.MIN_VALUE;

  private final String id;
  private final int index;
  private final long[] times;

  Case(String id, int index, long[] times) {
    this.id = id;
    this.index = index;
    this.times = times;
  }

  /** The id that the log gives the case, or else its number, counted from 1. */
  public String id() {
    return id;
  }

  /** The position of the case in the log, counted from 0. */
  public int index() {
    return index;
  }

  /** The time of an event in milliseconds since the epoch, or {@link #NO_TIME}. */
  public long time(int event) {
    return times == null ? NO_TIME : times[event];
  }
}
