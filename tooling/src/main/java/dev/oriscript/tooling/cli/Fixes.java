package dev.oriscript.tooling.cli;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Problem.Fix;
import dev.oriscript.engine.source.Source;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** A text after its safe fixes, and how many those were. */
record Fixes(String text, int count) {
  /** One fix may uncover the next, but two that undo each other must not go on for ever. */
  private static final int ROUNDS = 20;

  static Fixes apply(Source file, Function<Source, List<Problem>> checker) {
    Fixes all = new Fixes(file.text(), 0);
    for (int round = 0; round < ROUNDS; round++) {
      Source current = Source.of(file.name(), all.text);
      Fixes next = once(current, checker.apply(current));
      if (next.text.equals(all.text)) {
        break;
      }
      all = new Fixes(next.text, all.count + next.count);
    }
    return all;
  }

  /** Applies the first safe fix of each problem, but for one that touches an earlier. */
  private static Fixes once(Source file, List<Problem> problems) {
    String text = file.text();
    List<Fix> fixes =
        problems.stream()
            .flatMap(problem -> problem.fixes().stream().filter(Fix::safe).limit(1))
            .filter(
                fix ->
                    fix.span().source().name().equals(file.name())
                        && fix.span().source().text().equals(text))
            .sorted(Comparator.comparingInt(fix -> fix.span().start()))
            .toList();
    String lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    StringBuilder fixed = new StringBuilder();
    int done = 0;
    int count = 0;
    for (Fix fix : fixes) {
      if (count == 0 || fix.span().start() > done) {
        fixed
            .append(text, done, fix.span().start())
            .append(fix.replacement().replaceAll("\r?\n", lineEnd));
        done = fix.span().end();
        count++;
      }
    }
    return new Fixes(fixed.append(text, done, text.length()).toString(), count);
  }
}
