package dev.oriscript.engine.testing;

import dev.oriscript.engine.source.Problem;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/** What {@code #compile_fail} asks of a diagnostic: its {@code message}, code, line and column. */
record Expectation(Map<String, String> arguments) {
  /** A warning counts only when something names it. */
  boolean isMetBy(Problem problem) {
    return (problem.isError() || !arguments.isEmpty())
        && arguments.entrySet().stream()
            .allMatch(argument -> meets(problem, argument.getKey(), argument.getValue()));
  }

  private static boolean meets(Problem problem, String key, String value) {
    return switch (key) {
      case "message" -> words(problem).contains(value);
      case "code" -> problem.code().equals(value);
      case "line" -> Integer.toString(problem.span().line()).equals(value);
      case "column" -> Integer.toString(problem.span().column()).equals(value);
      default -> false;
    };
  }

  /** All that a diagnostic says, without the source that it quotes. */
  private static String words(Problem problem) {
    StringJoiner words = new StringJoiner("\n");
    words.add(problem.code()).add(problem.message()).add(problem.label());
    problem.related().forEach(label -> words.add(label.text()));
    return problem.help() == null ? words.toString() : words.add(problem.help()).toString();
  }

  /** A phrase that continues "expected compilation to fail". */
  @Override
  public String toString() {
    StringJoiner phrase = new StringJoiner(" and ", " with ", "").setEmptyValue("");
    new TreeMap<>(arguments).forEach((key, value) -> phrase.add(key + " `" + value + "`"));
    return phrase.toString();
  }
}
