package org.penumbra.log;

import java.util.concurrent.CancellationException;

/** How long work tells where it is, and learns that it should stop. Any thread may call it. */
public interface Progress {
  /** Reports nothing and never cancels. */
  Progress NONE = (task, fraction) -> {};

  /**
   * Tells what is going on.
   *
   * @param task a few words, such as "Reading the log"
   * @param fraction the share of the task that is done, or a negative number when unknown
   */
  void report(String task, double fraction);

  /** Whether the work should stop. */
  default boolean isCancelled() {
    return false;
  }

  /** Ends the work with a {@link CancellationException} if it should stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
