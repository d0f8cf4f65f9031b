package dev.oriscript;

import java.util.List;
import java.util.StringJoiner;

/** A script has mistakes. None of it has run. */
public final class CompileException extends OriException {
  private static final long serialVersionUID = 1;

  private final Diagnostic[] diagnostics;
  private final Diagnostic firstError;

  /**
   * Reports the given diagnostics.
   *
   * @throws IllegalArgumentException if none of them is an error
   */
  public CompileException(List<Diagnostic> diagnostics) {
    super(render(diagnostics), null);
    this.diagnostics = diagnostics.toArray(new Diagnostic[0]);
    this.firstError = firstError(diagnostics);
  }

  /** All errors and warnings, in source order. */
  public List<Diagnostic> diagnostics() {
    return List.of(diagnostics);
  }

  @Override
  public Diagnostic diagnostic() {
    return firstError;
  }

  private static String render(List<Diagnostic> diagnostics) {
    StringJoiner text = new StringJoiner("\n\n");
    for (Diagnostic diagnostic : diagnostics) {
      text.add(diagnostic.render());
    }
    return text.toString();
  }

  private static Diagnostic firstError(List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        return diagnostic;
      }
    }
    throw new IllegalArgumentException("diagnostics must include an error");
  }
}
