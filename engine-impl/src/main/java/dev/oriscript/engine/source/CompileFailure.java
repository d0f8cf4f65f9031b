package dev.oriscript.engine.source;

import java.util.List;

/** A program was asked for that has errors. */
public final class CompileFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public CompileFailure(List<Problem> problems) {
    super(problems.toString(), null, false, false);
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }
}
