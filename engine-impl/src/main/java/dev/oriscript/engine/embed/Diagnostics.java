package dev.oriscript.engine.embed;

import dev.oriscript.CompileException;
import dev.oriscript.Diagnostic;
import dev.oriscript.Limit;
import dev.oriscript.LimitExceededException;
import dev.oriscript.Position;
import dev.oriscript.RunException;
import dev.oriscript.engine.runtime.Breach;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the engine's problems and failures into the API's diagnostics and exceptions. */
public final class Diagnostics {
  private Diagnostics() {}

  /** A snapshot that holds on to no source text but the lines that it shows. */
  private record Rendered(
      Severity severity,
      String code,
      String message,
      Position position,
      String labelText,
      @Nullable String helpText,
      String render)
      implements Diagnostic {
    @Override
    public Optional<String> label() {
      return labelText.isEmpty() ? Optional.empty() : Optional.of(labelText);
    }

    @Override
    public Optional<String> help() {
      return Optional.ofNullable(helpText);
    }

    @Override
    public String toString() {
      return render;
    }
  }

  public static Diagnostic of(Problem problem) {
    return new Rendered(
        problem.isError() ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
        problem.code(),
        problem.message(),
        position(problem.span()),
        problem.label(),
        problem.help(),
        Renderer.render(problem));
  }

  public static List<Diagnostic> of(List<Problem> problems) {
    List<Diagnostic> diagnostics = new ArrayList<>(problems.size());
    for (Problem problem : problems) {
      diagnostics.add(of(problem));
    }
    return List.copyOf(diagnostics);
  }

  static CompileException rejection(List<Problem> problems) {
    return new CompileException(of(problems));
  }

  /** The exception for whatever ended a run, placed at the fallback if it passed no site. */
  public static RunException failure(Throwable thrown, Span fallback) {
    if (thrown instanceof RunException worded) {
      return worded;
    }
    Failure failure = Failure.of(thrown);
    List<Site> sites = failure.stack();
    List<RunException.Frame> frames = new ArrayList<>(sites.size());
    for (Site site : sites) {
      frames.add(new RunException.Frame(site.function(), position(site.span())));
    }
    Span span = sites.isEmpty() ? fallback : sites.get(0).span();
    Diagnostic diagnostic =
        of(Problem.error(failure.code(), span, failure.getMessage()).help(failure.help()));
    String limit = failure instanceof Breach breach ? breach.limit() : null;
    return limit == null
        ? new RunException(diagnostic, frames, failure.getCause())
        : new LimitExceededException(
            Limit.valueOf(limit.toUpperCase(Locale.ROOT)), diagnostic, frames);
  }

  static Position position(Span span) {
    return new Position(span.source().name(), span.line(), span.column());
  }
}
