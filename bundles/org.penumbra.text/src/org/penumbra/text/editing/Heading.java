package org.penumbra.text.editing;

import java.util.ArrayList;
import java.util.List;
import org.penumbra.text.print.Section;
import org.penumbra.text.syntax.Statement;
import org.penumbra.text.syntax.Token;

/**
 * An entry of the outline.
 *
 * @param name the part of the span to select
 */
public record Heading(
    Kind kind, String title, String detail, Span span, Span name, List<Heading> children) {
  /** What an entry stands for. */
  public enum Kind {
    LOG_SOURCE,
    PARAMETERS,
    TRANSITION_LABELLED,
    TRANSITION_SILENT,
    TRANSITION_START,
    TRANSITION_END,
    PLACE,
    SURE_ARC,
    UNSURE_ARC,
    POSITION
  }

  static List<Heading> of(List<Statement> statements) {
    List<Heading> outline = new ArrayList<>();
    group(outline, statements, Section.LOG, Kind.LOG_SOURCE, "Log");
    group(outline, statements, Section.PARAMETERS, Kind.PARAMETERS, "Parameters");
    group(outline, statements, Section.TRANSITIONS, Kind.TRANSITION_LABELLED, "Transitions");
    group(outline, statements, Section.PLACES, Kind.PLACE, "Places");
    group(outline, statements, Section.ARCS, Kind.SURE_ARC, "Informal arcs");
    group(outline, statements, Section.POSITIONS, Kind.POSITION, "Positions");
    return outline;
  }

  private static void group(
      List<Heading> outline, List<Statement> all, Section section, Kind kind, String title) {
    List<Statement> members = all.stream().filter(each -> each.section() == section).toList();
    if (members.isEmpty()) {
      return;
    }
    Statement first = members.get(0);
    List<Heading> children =
        members.stream()
            .filter(each -> each.words().size() > 1 && kindOf(each) != null)
            .map(Heading::entry)
            .toList();
    String detail = children.isEmpty() ? rest(first, 1) : Integer.toString(children.size());
    Span span = Span.of(first, members.get(members.size() - 1));
    outline.add(new Heading(kind, title, detail, span, Span.of(first.words().get(0)), children));
  }

  private static Heading entry(Statement statement) {
    Token name = statement.words().get(1);
    boolean arc = statement.section() == Section.ARCS;
    String title = arc ? rest(statement, 1) : plain(name);
    String detail = arc ? "" : rest(statement, 2).replaceFirst("^: ?", "");
    Span span = Span.of(statement, statement);
    return new Heading(
        kindOf(statement),
        title.isBlank() ? name.text() : title,
        detail,
        span,
        arc ? span : Span.of(name),
        List.of());
  }

  private static String rest(Statement statement, int from) {
    List<Token> logic = statement.words().subList(0, statement.evidenceStart());
    List<Token> shown =
        logic.stream()
            .skip(from)
            .map(word -> new Token(word.kind(), word.is("->") ? "→" : plain(word), 0, 0))
            .toList();
    return Formatter.spaced(shown);
  }

  private static String plain(Token word) {
    return word.name().replaceAll("\\p{Cntrl}", " ");
  }

  private static Kind kindOf(Statement statement) {
    return switch (statement.opening()) {
      case "transition" -> Kind.TRANSITION_LABELLED;
      case "silent" -> Kind.TRANSITION_SILENT;
      case "start" -> Kind.TRANSITION_START;
      case "end" -> Kind.TRANSITION_END;
      case "place" -> Kind.PLACE;
      case "sure" -> Kind.SURE_ARC;
      case "unsure" -> Kind.UNSURE_ARC;
      default -> null;
    };
  }
}
