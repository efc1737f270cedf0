package org.penumbra.text;

/**
 * Something wrong with the text of a net.
 *
 * @param line where, from 1
 * @param column where in the line, from 1
 * @param error false for a warning
 * @param message a sentence for the modeler
 */
public record TextProblem(int line, int column, boolean error, String message) {
  @Override
  public String toString() {
    return line + ":" + column + ": " + message;
  }
}
