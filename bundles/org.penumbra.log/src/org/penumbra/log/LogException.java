package org.penumbra.log;

import java.io.IOException;

/** A log cannot be read. The message is one line: file, line, cause and the flag that helps. */
public final class LogException extends IOException {
  private static final long serialVersionUID = 1L;

  /** A fault of the file as a whole. */
  public LogException(String file, String cause) {
    this(file, 0, cause);
  }

  /** A fault on a line, counted from 1. */
  public LogException(String file, long line, String cause) {
    super((file + (line > 0 ? ":" + line : "") + ": " + cause).replaceAll("[\\p{Cc}]+", " "));
  }
}
