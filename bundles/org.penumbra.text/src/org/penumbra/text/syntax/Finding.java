package org.penumbra.text.syntax;

/** An error or a warning about a stretch of text. */
public record Finding(int offset, int length, boolean error, String message) {
  static Finding error(Token token, String message) {
    return new Finding(token.offset(), token.text().length(), true, message);
  }
}
