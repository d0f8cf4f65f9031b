package dev.oriscript.engine.explain;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.oriscript.Explanation;
import dev.oriscript.Position;
import dev.oriscript.RunException;
import dev.oriscript.engine.source.Source;
import dev.oriscript.engine.source.Span;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A finished explanation. */
final class Report<T extends @Nullable Object> implements Explanation<T> {
  private static final int LONGEST_SOURCE = 100;
  private static final int LONGEST_LINE = 160;

  /** A step, with the line of source that it starts on. */
  private record Line(
      Kind kind,
      Position position,
      String source,
      Optional<String> value,
      List<Step> steps,
      String line)
      implements Step {}

  private final Supplier<T> value;
  private final @Nullable RunException failure;
  private final List<Step> steps;
  private final boolean truncated;

  Report(Supplier<T> value, @Nullable RunException failure, List<Step> steps, boolean truncated) {
    this.value = value;
    this.failure = failure;
    this.steps = steps;
    this.truncated = truncated;
  }

  /**
   * What was evaluated inside an entry, and in its place what was not.
   *
   * @param skips how many skipped parts may still be listed
   */
  static List<Step> stepsOf(Trace.Entry entry, int[] skips) {
    List<Step> steps = new ArrayList<>();
    Deque<Note> pending =
        new ArrayDeque<>(
            entry.note == null || !entry.finished || entry.incomplete
                ? List.of()
                : entry.note.alternatives);
    entry.children.forEach(child -> pending.remove(child.note));
    for (Trace.Entry child : entry.children) {
      Note note = requireNonNull(child.note);
      skip(pending, note.span.start(), steps, skips);
      steps.add(line(note.kind, note, child.value, stepsOf(child, skips)));
    }
    skip(pending, Integer.MAX_VALUE, steps, skips);
    return List.copyOf(steps);
  }

  private static void skip(Deque<Note> pending, int before, List<Step> steps, int[] skips) {
    while (!pending.isEmpty() && pending.element().span.start() < before && skips[0]-- > 0) {
      steps.add(line(Kind.SKIPPED, pending.remove(), null, List.of()));
    }
  }

  private static Step line(Kind kind, Note note, @Nullable String value, List<Step> steps) {
    Span span = note.shown;
    Source source = span.source();
    int lineStart = source.lineStart(span.line());
    String line =
        source
            .text()
            .substring(lineStart, Math.min(source.text().length(), lineStart + LONGEST_LINE + 1))
            .lines()
            .findFirst()
            .orElse("");
    return new Line(
        kind,
        new Position(source.name(), span.line(), span.column()),
        oneLine(
            source
                .text()
                .substring(span.start(), Math.min(span.end(), span.start() + 8 * LONGEST_SOURCE)),
            LONGEST_SOURCE),
        Optional.ofNullable(value),
        steps,
        oneLine(line, LONGEST_LINE));
  }

  /** Text that takes one line, and cannot steer a terminal. */
  private static String oneLine(String text, int longest) {
    return Preview.shortened(
        text.strip()
            .replaceAll("\\s+", " ")
            .replaceAll("[\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069]", "\uFFFD"),
        longest);
  }

  @Override
  public T value() {
    if (failure != null) {
      throw failure;
    }
    return value.get();
  }

  @Override
  public Optional<RunException> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public List<Step> steps() {
    return steps;
  }

  @Override
  public boolean isTruncated() {
    return truncated;
  }

  @Override
  public String render() {
    StringJoiner out = new StringJoiner("\n");
    Position shown = null;
    for (Step step : steps) {
      shown = render((Line) step, 0, shown, out);
    }
    if (truncated) {
      out.add("... further evaluations are left out");
    }
    return out.toString();
  }

  private static Position render(Line step, int depth, @Nullable Position shown, StringJoiner out) {
    Position at = step.position();
    if (shown == null || !shown.file().equals(at.file())) {
      out.add("--> " + oneLine(at.file(), LONGEST_LINE));
    }
    if (shown == null || shown.line() != at.line() || !shown.file().equals(at.file())) {
      out.add(String.format(Locale.ROOT, "%4d | %s", at.line(), step.line()));
    }
    String mark =
        switch (step.kind()) {
          case BRANCH -> "taken: ";
          case SKIPPED -> "skipped: ";
          case CAPABILITY -> "called: ";
          case VALUE, CONDITION -> "";
        };
    out.add(
        "     :   "
            + "  ".repeat(depth)
            + mark
            + step.source()
            + step.value().map(text -> "  => " + oneLine(text, Integer.MAX_VALUE)).orElse(""));
    for (Step inner : step.steps()) {
      at = render((Line) inner, depth + 1, at, out);
    }
    return at;
  }

  @Override
  public String toJson() {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      if (failure != null) {
        json.writeStringField("error", failure.diagnostic().message());
      }
      json.writeBooleanField("truncated", truncated);
      write(steps, json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(List<Step> steps, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("steps");
    for (Step step : steps) {
      json.writeStartObject();
      json.writeStringField("kind", step.kind().name().toLowerCase(Locale.ROOT));
      json.writeStringField("file", step.position().file());
      json.writeNumberField("line", step.position().line());
      json.writeNumberField("column", step.position().column());
      json.writeStringField("source", step.source());
      if (step.value().isPresent()) {
        json.writeStringField("value", step.value().get());
      }
      write(step.steps(), json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public String toString() {
    return render();
  }
}
