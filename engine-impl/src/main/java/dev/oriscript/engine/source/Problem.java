package dev.oriscript.engine.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A mistake in a script: what is wrong, where, and what to try. Described step by step. */
public final class Problem {
  /** Words under a piece of source. */
  public record Label(Span span, String text) {}

  /** An edit that mends the problem. A safe one can be applied without asking. */
  public record Fix(String title, Span span, String replacement, boolean safe) {}

  private final boolean error;
  private final String code;
  private final Span span;
  private final String message;
  private String label = "";
  private @Nullable String help;
  private final List<Label> related = new ArrayList<>(0);
  private final List<Fix> fixes = new ArrayList<>(0);

  private Problem(boolean error, String code, Span span, String message) {
    this.error = error;
    this.code = code;
    this.span = span;
    this.message = message;
  }

  public static Problem error(String code, Span span, String message) {
    return new Problem(true, code, span, message);
  }

  public static Problem warning(String code, Span span, String message) {
    return new Problem(false, code, span, message);
  }

  /** Sets the words beside the marker under the faulty source. */
  public Problem label(String text) {
    label = text;
    return this;
  }

  public String label() {
    return label;
  }

  public Problem help(@Nullable String text) {
    help = text;
    return this;
  }

  public @Nullable String help() {
    return help;
  }

  public Problem related(Span where, String text) {
    related.add(new Label(where, text));
    return this;
  }

  public List<Label> related() {
    return List.copyOf(related);
  }

  public Problem fix(String title, Span where, String replacement, boolean safe) {
    fixes.add(new Fix(title, where, replacement, safe));
    return this;
  }

  /** Offers the nearest of the candidates in place of the marked word, if one is near. */
  public Problem suggest(String written, Iterable<String> candidates) {
    String nearest = Spelling.nearest(written, candidates);
    if (nearest != null) {
      label("did you mean `" + nearest + "`?");
      if (span.text().equals(written)) {
        fix("Change to `" + nearest + "`", span, nearest, false);
      }
    }
    return this;
  }

  public boolean isError() {
    return error;
  }

  public String code() {
    return code;
  }

  public Span span() {
    return span;
  }

  public String message() {
    return message;
  }

  public List<Fix> fixes() {
    return List.copyOf(fixes);
  }

  @Override
  public String toString() {
    return (error ? "error[" : "warning[") + code + "] " + span + ": " + message;
  }
}
