package dev.oriscript.tooling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.source.LargeStack;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplTest {
  private static Call repl(String input, String... flags) {
    return Call.piping(
        input, Stream.concat(Stream.of("repl"), Stream.of(flags)).toArray(String[]::new));
  }

  @Test
  void variablesKeepTheirTypesAndCanBeAssignedTo() {
    assertThat(
            repl(
                """
        let n = 7
        n / 2
        n += 1
        let names = []
        names = names.push(value: `{n}`)
        names
        :type (n, names)
        let twice = (k: int) -> k * 2
        twice(n)
        """))
        .isEqualTo(Call.printing("3\n[\"8\"]\n(int, [str])\n16\n"));
  }

  @Test
  void definitionsLiveOnAndSeeTheVariablesAsTheyWere() {
    assertThat(
            repl(
                """
        use std.math { sqrt }
        type Point: Eq = { x: float }
        let base = 2.25
        @origin () -> Point = Point { x: sqrt(base) }
        base = 0.0
        let p = origin()
        p == Point { x: 1.5 }
        type Point = { y: int }
        p.x
        @base () -> int = 1
        base()
        """))
        .isEqualTo(Call.printing("true\n1.5\n1\n"));
  }

  @Test
  void anEntryThatFailsLeavesNothing() {
    Call call =
        repl(
            "let total = 1\nlet $rate = 2\ntotal = 5; total / 0\ntotl\nrate = 3\ntotal\n:reset\ntotal\n:quit\n99");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out()).isEqualTo("1\n");
    assertThat(call.err())
        .contains(
            "<repl>:3:12",
            "did you mean `total`?",
            "immutable binding `rate`",
            "unknown identifier `total`")
        .doesNotContain("_kept");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1,",
        "1 +",
        "if true",
        "`a",
        "@f (n: int) -> int",
        "#derive(Eq)",
        "let x =",
        "match 1 {\n1 -> 2,\n",
        ":type (1,",
        "for n in 0..3",
        "x."
      })
  void theseGoOn(String entry) {
    assertThat(Entries.isUnfinished(entry)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "// (", "\"(\"", "`{1} (`", "f(1]", "1 1", "(\"a", "'('", ":help", "1)", "1.."
      })
  void theseEnd(String entry) {
    assertThat(Entries.isUnfinished(entry)).isFalse();
  }

  @Test
  void anEntryMayHaveSeveralLinesAndTheLastNeedNotBeWhole() {
    Call call = repl("match 1 {\n  1 -> 2,\n\n  _ -> 3,\n}\n[1,");
    assertThat(call.out()).isEqualTo("2\n");
    assertThat(call.err()).contains("E1003", "<repl>:6:");
  }

  @Test
  void theFlagsGrantAndLimit() {
    repl("Env.get(\"ORI_UNSET\")").assertRefused(1, "--allow-env");
    assertThat(repl("Env.get(\"ORI_UNSET\")", "--allow-env", "ORI_UNSET"))
        .isEqualTo(Call.printing("None\n"));
    assertThat(repl("loop {}\n1", "--max-steps", "1000").out()).isEqualTo("1\n");
  }

  @Test
  void commandsAreExplained() {
    assertThat(repl(":help\n:doc E2003").out()).contains(":type EXPRESSION", "An unknown name");
    repl(":typo").assertRefused(1, "no command `:typo`");
  }

  @Test
  void namesFieldsAndMethodsAreCompleted() throws IOException {
    Repl repl = open(OutputStream.nullOutputStream());
    repl.accept(
        "type Line = { count: int }; let line = Line { count: 1 }; @double (n: int) -> int = n * 2;");
    assertThat(repl.completions("1 + "))
        .contains("line", "double", "print", "Line")
        .noneMatch(name -> name.startsWith("_kept"));
    assertThat(repl.completions("double(line.co")).contains("count").doesNotContain("print");
    assertThat(repl.completions(":type \"a\".")).contains("to_uppercase");
    assertThat(repl.completions(":h")).contains("help");
  }

  @Test
  void anInterruptStopsTheScriptAndNotTheSession() throws IOException {
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    Repl repl = open(shown);
    repl.accept("let n = 41");
    LargeStack.ensure(
        () -> {
          Thread.currentThread().interrupt();
          try {
            return repl.accept("loop { n = n % 7 + 1; }");
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          } finally {
            Thread.interrupted();
          }
        });
    repl.accept("n + 1");
    assertThat(shown.toString(StandardCharsets.UTF_8)).contains("E6101").endsWith("42\n");
  }

  private static Repl open(OutputStream out) {
    Terminal terminal = new Terminal(InputStream.nullInputStream(), out, out);
    return new Repl(terminal, Engines.create(terminal, new FileResolver()));
  }
}
