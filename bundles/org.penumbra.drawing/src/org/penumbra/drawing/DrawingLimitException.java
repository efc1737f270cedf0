package org.penumbra.drawing;

/** A model is too large to draw. The message states the limit and what to do. */
public final class DrawingLimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message for the user. */
  public DrawingLimitException(String message) {
    super(message);
  }
}
