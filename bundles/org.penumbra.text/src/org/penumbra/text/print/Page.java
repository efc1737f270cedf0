package org.penumbra.text.print;

import java.util.List;

/** The layout of lines, which saving and formatting share. */
public final class Page {
  /** What comes before the lines under a heading. */
  public static final String INDENT = "  ";

  /** What sets the parts of a line apart. */
  public static final String GAP = "  ";

  // A fixed column, so that one long name does not change every line of a diff.
  private static final int EVIDENCE_COLUMN = 56;
  private static final int FINGERPRINTS_PER_LINE = 8;

  private final StringBuilder out = new StringBuilder();

  /** Adds an empty line, but never the first and never two in a row. */
  public void gap() {
    int size = out.length();
    if (size > 1 && out.charAt(size - 2) != '\n') {
      out.append('\n');
    }
  }

  /** Adds comments on lines of their own. An empty one is an empty line. */
  public void comments(String indent, List<String> comments) {
    for (String comment : comments) {
      if (comment.isEmpty()) {
        gap();
      } else {
        out.append(indent).append(comment).append('\n');
      }
    }
  }

  /** Adds a line, with its evidence to the right and then its comment; both may be empty. */
  public void line(String logic, String evidence, String comment) {
    out.append(logic);
    if (!evidence.isEmpty()) {
      out.append(" ".repeat(Math.max(GAP.length(), EVIDENCE_COLUMN - logic.length())));
      out.append(evidence);
    }
    if (!comment.isEmpty()) {
      out.append(GAP).append(comment);
    }
    out.append('\n');
  }

  /** The baseline section as one piece. */
  public static String baseline(List<String> fingerprints) {
    StringBuilder text = new StringBuilder("baseline");
    for (int i = 0; i < fingerprints.size(); i++) {
      text.append(i % FINGERPRINTS_PER_LINE == 0 ? "\n" + INDENT : " ").append(fingerprints.get(i));
    }
    return text.toString();
  }

  /** The text so far, ending in one line break. */
  public String text() {
    return out.toString().stripTrailing() + "\n";
  }
}
