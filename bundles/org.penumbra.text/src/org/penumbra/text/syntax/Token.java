package org.penumbra.text.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.penumbra.text.print.Words;
import org.penumbra.text.syntax.parser.antlr.internal.InternalHpnLexer;

/**
 * A word, sign or comment as the grammar's lexer sees it.
 *
 * @param breaks the line breaks between it and the token before
 */
public record Token(Kind kind, String text, int offset, int breaks) {
  /** What a token is. */
  public enum Kind {
    KEYWORD,
    NAME,
    STRING,
    NUMBER,
    FLAG,
    COMMENT,
    SIGN
  }

  /** The tokens of any text, without its white space. */
  public static List<Token> of(String text) {
    return first(text, Integer.MAX_VALUE);
  }

  /** The tokens up to a number of them that are no comments. */
  static List<Token> first(String text, int most) {
    InternalHpnLexer lexer = new InternalHpnLexer(new ANTLRStringStream(text));
    List<Token> tokens = new ArrayList<>();
    int breaks = 0;
    for (int count = 0; count < most; ) {
      CommonToken next = (CommonToken) lexer.nextToken();
      if (next.getType() == org.antlr.runtime.Token.EOF) {
        break;
      }
      String word = next.getText();
      if (next.getType() == InternalHpnLexer.RULE_WS) {
        breaks = (int) (word + ".").lines().count() - 1;
      } else {
        Kind kind = kind(next.getType(), word);
        tokens.add(new Token(kind, word, next.getStartIndex(), breaks));
        breaks = 0;
        count += kind == Kind.COMMENT ? 0 : 1;
      }
    }
    return tokens;
  }

  private static Kind kind(int type, String word) {
    return switch (type) {
      case InternalHpnLexer.RULE_ID -> Kind.NAME;
      case InternalHpnLexer.RULE_STRING -> Kind.STRING;
      case InternalHpnLexer.RULE_NUMBER -> Kind.NUMBER;
      case InternalHpnLexer.RULE_SL_COMMENT, InternalHpnLexer.RULE_ML_COMMENT -> Kind.COMMENT;
      default -> {
        if (Words.RESERVED.contains(word)) {
          yield Kind.KEYWORD;
        }
        if (word.startsWith("--")) {
          yield Kind.FLAG;
        }
        yield word.length() > 2 && Words.name(word).equals(word) ? Kind.NAME : Kind.SIGN;
      }
    };
  }

  /** The offset just after the token. */
  public int end() {
    return offset + text.length();
  }

  public boolean is(String word) {
    return text.equals(word);
  }

  /** Whether the token can be the name of a node. */
  public boolean isName() {
    return kind == Kind.NAME || kind == Kind.STRING;
  }

  /** The name that the token spells; as it is written, if its quotes or escapes are wrong. */
  public String name() {
    try {
      return Values.unquote(text);
    } catch (IllegalArgumentException e) {
      return text;
    }
  }
}
