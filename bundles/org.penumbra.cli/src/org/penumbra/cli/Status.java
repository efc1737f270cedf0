package org.penumbra.cli;

/** The exit statuses. */
final class Status {
  static final int DONE = 0;

  /** The net is invalid, or a threshold was missed. */
  static final int REJECTED = 1;

  static final int BAD_INPUT = 2;
  static final int LIMIT = 3;

  /** A fault of the program: EX_SOFTWARE of sysexits.h. */
  static final int FAULT = 70;

  private Status() {}
}
