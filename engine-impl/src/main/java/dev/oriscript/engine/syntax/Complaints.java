package dev.oriscript.engine.syntax;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import java.util.List;

/** Words a failure, in the light of the repair that undoes it. */
final class Complaints {
  private final Tokens tokens;
  private final Failure failure;
  private final int first;

  /** Looks no further back than the token {@code first}. */
  Complaints(Tokens tokens, Failure failure, int first) {
    this.tokens = tokens;
    this.failure = failure;
    this.first = first;
  }

  /** For a repair of one token. */
  Problem explain(List<Edit> edits) {
    Edit edit = edits.get(0);
    TokenKind kind = edit.kind();
    if (edits.size() == 2) {
      return swapped(edit.from());
    }
    if (kind == null) {
      return surplus(edit.from());
    }
    return edit.to() > edit.from() ? mistaken(edit.from(), kind) : missing(edit.from(), kind);
  }

  /** For a failure that no small repair explains. */
  Problem plain() {
    int index = failure.index();
    Problem problem =
        Problem.error(Codes.UNEXPECTED, placeOf(index), expected(wanted(), index))
            .label("expected " + wanted() + (isLate(index) ? " after this" : ""));
    String example = Wording.example(failure.construct());
    if (failure.supply() == TokenKind.ERROR && isLate(index)) {
      return problem.help("add " + wanted() + " after " + Wording.found(tokens, index - 1));
    }
    return problem.help(
        example.isEmpty()
            ? "put " + wanted() + " here, or remove what does not belong"
            : "write it as in `" + example + "`");
  }

  /** For code that stops short of several tokens. */
  Problem unfinished(List<Edit> edits) {
    StringBuilder closers = new StringBuilder();
    for (Edit edit : edits) {
      TokenKind kind = edit.kind();
      if (kind == null || !(kind.closes() || kind == TokenKind.SEMICOLON)) {
        return plain();
      }
      closers.append(kind.spelling());
    }
    return unclosed(failure.index(), closers.toString());
  }

  private Problem missing(int index, TokenKind kind) {
    String spelling = kind.spelling();
    if (spelling != null && kind.closes()) {
      return unclosed(index, spelling);
    }
    boolean asked = index == failure.index() && kind == failure.supply();
    boolean choice = kind == TokenKind.ERROR || kind == TokenKind.DO;
    String what = asked && choice ? wanted() : Wording.token(kind);
    boolean leads = Edit.leads(kind) || index == 0;
    Span span = leads && index < tokens.last() ? tokens.span(index) : placeOf(index);
    String neighbour =
        leads
            ? "before " + Wording.found(tokens, index)
            : "after " + Wording.found(tokens, index - 1);
    String message =
        index == failure.index() && !Edit.leads(kind)
            ? expected(what, index)
            : what + " is missing " + neighbour;
    Problem problem =
        Problem.error(Codes.MISSING, span, message)
            .label("expected " + what + (!leads && isLate(index) ? " after this" : ""))
            .help("add " + what + " " + neighbour);
    if (spelling != null) {
      int offset = leads ? tokens.start(index) : tokens.end(index - 1);
      boolean spaced =
          kind.isWord()
              || kind == TokenKind.EQUALS
              || kind == TokenKind.ARROW
              || kind == TokenKind.OPEN_BRACE;
      String text = !spaced ? spelling : leads ? spelling + " " : " " + spelling;
      boolean runsOn = kind.isWord() && !leads && tokens.touches(index);
      problem.fix(
          "Add " + Wording.token(kind),
          tokens.source.span(offset, offset),
          runsOn ? text + " " : text,
          asked && kind == TokenKind.SEMICOLON && tokens.startsLine(index));
    }
    return problem;
  }

  private Problem unclosed(int index, String closers) {
    List<Integer> open = new Brackets(tokens, first, index).unclosed();
    if (open.isEmpty()) {
      return plain();
    }
    int opener = open.get(0);
    String closer = Wording.token(tokens.kind(opener).closer());
    String bracket = Wording.found(tokens, opener);
    String message =
        index == failure.index()
            ? expected(closer, index)
            : "the " + bracket + " on line " + tokens.span(opener).line() + " is never closed";
    int offset = tokens.end(index - 1);
    return Problem.error(Codes.UNCLOSED_BRACKET, placeOf(index), message)
        .label("expected " + closer + (isLate(index) ? " after this" : ""))
        .related(tokens.span(opener), "this " + bracket + " is still open")
        .help("add `" + closers + "` after " + Wording.found(tokens, index - 1))
        .fix("Add `" + closers + "`", tokens.source.span(offset, offset), closers, false);
  }

  private Problem surplus(int index) {
    String found = Wording.found(tokens, index);
    boolean stray =
        tokens.kind(index).closes() && new Brackets(tokens, first, index).unclosed().isEmpty();
    String message =
        stray ? "this " + found + " closes nothing" : "unexpected " + found + within(index);
    return Problem.error(Codes.UNEXPECTED, tokens.span(index), message)
        .label(index == failure.index() && !stray ? "expected " + wanted() : "")
        .help("remove it")
        .fix("Remove " + found, tokens.span(index), "", false);
  }

  private Problem mistaken(int index, TokenKind kind) {
    Span span = tokens.span(index);
    String spelling = kind.spelling();
    if (spelling != null) {
      String meant = Wording.token(kind);
      return Problem.error(Codes.UNEXPECTED, span, expected(meant, index))
          .label("did you mean " + meant + "?")
          .help(
              kind == TokenKind.EQUALS_EQUALS
                  ? "`==` compares, and `=` assigns"
                  : "write " + meant + " instead")
          .fix("Change to " + meant, span, spaced(index, kind, spelling), false);
    }
    TokenKind written = tokens.kind(index);
    String found = Wording.found(tokens, index);
    boolean asked = index == failure.index() && kind == failure.supply();
    String what = asked ? wanted() : Wording.token(kind);
    return Problem.error(Codes.UNEXPECTED, span, expected(what, index))
        .label("expected " + what)
        .help(
            kind == TokenKind.ERROR && written.isWord() && !written.isName()
                ? found + " is a reserved word; choose another name"
                : "put " + what + " in its place");
  }

  /** Keeps a word or an arrow that replaces a token apart from its neighbours. */
  private String spaced(int index, TokenKind kind, String spelling) {
    boolean apart = kind.isWord() || kind == TokenKind.ARROW;
    return (apart && tokens.touches(index) ? " " : "")
        + spelling
        + (apart && tokens.touches(index + 1) ? " " : "");
  }

  private Problem swapped(int index) {
    Span span = tokens.span(index, index + 2);
    String one = tokens.text(index);
    String other = tokens.text(index + 1);
    String gap = tokens.text.substring(tokens.end(index), tokens.start(index + 1));
    String message =
        Wording.quote(one) + " and " + Wording.quote(other) + " are in the wrong order";
    return Problem.error(Codes.UNEXPECTED, span, message)
        .help("put " + Wording.quote(other) + " first")
        .fix("Swap them", span, other + (gap.isEmpty() ? " " : gap) + one, false);
  }

  private String wanted() {
    String wanted = failure.wanted();
    return wanted != null ? wanted : Wording.token(failure.supply());
  }

  private String expected(String what, int index) {
    return "expected " + what + within(index) + ", but found " + Wording.found(tokens, index);
  }

  /** Names the construct that failed, unless the repair shows that it was misread. */
  private String within(int index) {
    String construct = Wording.construct(failure.construct());
    return construct.isEmpty() || index != failure.index() ? "" : " in this " + construct;
  }

  /** Whether what is missing before a token belongs on an earlier line. */
  private boolean isLate(int index) {
    return index > first && tokens.startsLine(index);
  }

  private Span placeOf(int index) {
    return tokens.span(isLate(index) ? index - 1 : index);
  }
}
