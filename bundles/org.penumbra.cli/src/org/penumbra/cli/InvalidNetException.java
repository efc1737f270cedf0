package org.penumbra.cli;

/** A net was read, but breaks a rule of the metamodel. */
final class InvalidNetException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidNetException(String message) {
    super(message);
  }
}
