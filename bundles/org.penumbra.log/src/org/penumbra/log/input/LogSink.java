package org.penumbra.log.input;

import java.util.function.LongUnaryOperator;

/** Takes what a reader finds: the events of one case after another, and how it read them. */
public interface LogSink {
  /** Whether the ids of cases are wanted. */
  boolean keepsCases();

  /** Whether the times of events are wanted. */
  boolean keepsTimes();

  /** The number that stands for an activity. */
  int activity(String name);

  /** Adds an event to the open case. The stamp is one that the clock understands, or no time. */
  void event(int activity, boolean complete, long stamp);

  /** Ends the open case, whose id may be null. */
  void endCase(String id);

  /** Says how stamps turn into milliseconds since the epoch, once that is known. */
  void clock(LongUnaryOperator millisOfStamp);

  /** Tells the user of something guessed or left out. */
  void note(String note);

  /** Records an option that the reader worked out. */
  void settle(String key, String value);

  /** Whether an event with this lifecycle, which may be null, counts as complete. */
  static boolean isComplete(String lifecycle) {
    return lifecycle == null
        || lifecycle.equals("complete")
        || lifecycle.isBlank()
        || lifecycle.strip().equalsIgnoreCase("complete");
  }
}
