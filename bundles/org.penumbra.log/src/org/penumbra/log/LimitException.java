package org.penumbra.log;

/** A stated limit was reached. The message names the limit and says what to change. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception from one line for the user. */
  public LimitException(String message) {
    super(message);
  }
}
