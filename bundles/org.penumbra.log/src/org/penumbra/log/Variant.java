package org.penumbra.log;

import java.util.Arrays;
import java.util.List;

/** A sequence of activities, and how many cases follow it. */
public final class Variant {
  private final int[] activities;
  private final int count;
  private final List<Case> cases;

  Variant(int[] activities, int count, List<Case> cases) {
    this.activities = activities;
    this.count = count;
    this.cases = cases;
  }

  /** The number of events. */
  public int length() {
    return activities.length;
  }

  /** The activity of an event, as an index into {@link EventLog#activities()}. */
  public int activity(int event) {
    return activities[event];
  }

  /** A copy of the activities of all events. */
  public int[] toArray() {
    return activities.clone();
  }

  /** The number of cases. */
  public int count() {
    return count;
  }

  /** The cases in the order of the log. Empty unless the reader was asked to keep them. */
  public List<Case> cases() {
    return cases;
  }

  /** The more frequent variant first, then in the order of their activities. */
  int compareByRank(Variant other) {
    return count != other.count
        ? Integer.compare(other.count, count)
        : Arrays.compare(activities, other.activities);
  }
}
