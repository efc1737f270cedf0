package org.penumbra.log;

import java.util.List;

/**
 * A log and how it was read.
 *
 * @param settled the options given, with what the reader worked out, so that a later reading with
 *     them is the same
 * @param notes what was guessed or left out, a line each, for the user
 */
public record LogReading(EventLog log, ReadOptions settled, List<String> notes) {
  /** Copies the notes. */
  public LogReading {
    notes = List.copyOf(notes);
  }
}
