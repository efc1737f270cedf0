package org.penumbra.text.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns, both from 1, and back. LF, CRLF and CR end a line. */
public final class LineIndex {
  private final String text;
  private final int[] starts;

  public LineIndex(String text) {
    this.text = text;
    starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
  }

  private boolean startsLine(int offset) {
    return offset == 0
        || text.charAt(offset - 1) == '\n'
        || text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset);
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public int column(int offset) {
    return offset - starts[line(offset) - 1] + 1;
  }

  /** The offset of a line and column, or the nearest that the text has. */
  public int offset(int line, int column) {
    if (line > starts.length) {
      return text.length();
    }
    int offset = starts[Math.max(line, 1) - 1];
    for (int at = 1; at < column && offset < text.length(); at++, offset++) {
      if (text.charAt(offset) == '\n' || text.charAt(offset) == '\r') {
        break;
      }
    }
    return offset;
  }
}
