package dev.oriscript.engine.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A named text. Offsets count UTF-16 units; lines and columns count from 1. Thread-safe. */
public final class Source {
  private final String name;
  private final String text;
  private final boolean library;
  private volatile int @Nullable [] lineStarts;

  private Source(String name, String text, boolean library) {
    this.name = name;
    this.text = text;
    this.library = library;
  }

  public static Source of(String name, String text) {
    return new Source(name, text, false);
  }

  /** A file of the engine's own library, which a failure never blames. */
  public static Source library(String name, String text) {
    return new Source(name, text, true);
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  public boolean isLibrary() {
    return library;
  }

  public Span span(int start, int end) {
    return new Span(this, start, end);
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts(), offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The column in code points, which is what a reader counts. */
  public int column(int offset) {
    return text.codePointCount(lineStart(line(offset)), Math.min(offset, text.length())) + 1;
  }

  public int lineStart(int line) {
    return lineStarts()[line - 1];
  }

  /** The text of a line, without its line break. */
  public String lineText(int line) {
    int start = lineStart(line);
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return text.substring(start, end);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[16];
      int count = 1;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
          }
          starts[count++] = i + 1;
        }
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }

  @Override
  public String toString() {
    return name;
  }
}
