package dev.oriscript.engine.source;

/** The text from {@code start} up to, but not including, {@code end}. */
public record Span(Source source, int start, int end) {
  public int line() {
    return source.line(start);
  }

  public int column() {
    return source.column(start);
  }

  public String text() {
    return source.text().substring(start, end);
  }

  /** From the start of this span to the end of a later one. */
  public Span to(Span last) {
    return new Span(source, start, Math.max(end, last.end));
  }

  public boolean contains(Span other) {
    return source == other.source && start <= other.start && other.end <= end;
  }

  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
