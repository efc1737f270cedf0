package org.penumbra.text.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.penumbra.text.print.Section;
import org.penumbra.text.syntax.Statement;
import org.penumbra.text.syntax.Token;

/** A stretch of text and what it is coloured as. */
public record Styled(Span span, Style style) {
  private static final Set<String> LOGIC =
      Set.of("label", "initial", "final", "manual", "longterm");

  /** What is told apart by colour. */
  public enum Style {
    KEYWORD,
    TRANSITION,
    PLACE,
    STRING,
    NUMBER,
    FLAG,
    /** What the tools write and the modeler only reads. */
    EVIDENCE,
    COMMENT
  }

  static List<Styled> of(List<Token> tokens, List<Statement> statements, Names names) {
    List<Styled> styled = new ArrayList<>();
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.COMMENT) {
        styled.add(new Styled(Span.of(token), Style.COMMENT));
      }
    }
    for (Statement statement : statements) {
      int evidence = statement.section() == Section.BASELINE ? 1 : statement.evidenceStart();
      for (int i = 0; i < statement.words().size(); i++) {
        Token word = statement.words().get(i);
        boolean muted = i >= evidence && !LOGIC.contains(word.text());
        Style style = muted ? Style.EVIDENCE : style(word, names);
        if (style != null) {
          styled.add(new Styled(Span.of(word), style));
        }
      }
    }
    styled.sort(Comparator.comparingInt(each -> each.span.offset()));
    return styled;
  }

  private static Style style(Token word, Names names) {
    if (names.isUse(word)) {
      return names.isPlace(word.name()) ? Style.PLACE : Style.TRANSITION;
    }
    return switch (word.kind()) {
      case KEYWORD -> Style.KEYWORD;
      case STRING, NAME -> Style.STRING;
      case NUMBER -> Style.NUMBER;
      case FLAG -> Style.FLAG;
      default -> null;
    };
  }
}
