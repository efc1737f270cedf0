package org.penumbra.text.editing;

import org.penumbra.text.syntax.Statement;
import org.penumbra.text.syntax.Token;

/** A stretch of text. */
public record Span(int offset, int length) {
  static Span of(Token token) {
    return new Span(token.offset(), token.text().length());
  }

  static Span of(Statement first, Statement last) {
    return new Span(first.offset(), last.end() - first.offset());
  }

  public int end() {
    return offset + length;
  }

  /** Whether a caret is in it or at either end. */
  public boolean touches(int caret) {
    return offset <= caret && caret <= end();
  }
}
