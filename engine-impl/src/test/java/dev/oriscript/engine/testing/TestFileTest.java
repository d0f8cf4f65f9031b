package dev.oriscript.engine.testing;

import static dev.oriscript.engine.testing.TestResult.Outcome.BROKEN;
import static dev.oriscript.engine.testing.TestResult.Outcome.FAILED;
import static dev.oriscript.engine.testing.TestResult.Outcome.PASSED;
import static dev.oriscript.engine.testing.TestResult.Outcome.SKIPPED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Ori;
import dev.oriscript.Tier;
import dev.oriscript.engine.embed.OnBothTiers;
import dev.oriscript.engine.testing.TestResult.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;

@OnBothTiers
class TestFileTest {
  private final Ori ori;

  TestFileTest(Tier tier) {
    ori = Ori.builder().tier(tier).build();
  }

  private static List<TestResult> run(TestFile file) {
    return file.tests().stream().map(TestFile.Test::run).toList();
  }

  private Outcome outcome(String attributes, String body) {
    String source = attributes + "\n@t tests _ () -> void = " + body + ";";
    return run(TestFile.check(ori, "a.ori", source)).get(0).outcome();
  }

  @Test
  void aTestPassesUnlessItPanics() {
    String source =
        """
        @first tests @f () -> void = assert(condition: true);
        @helper () -> void = panic(msg: "never run");
        @test_second () -> void = assert_eq(actual: 1, expected: 2);
        """;

    List<TestResult> results = run(TestFile.check(ori, "a.ori", source));

    assertThat(results).extracting(TestResult::name).containsExactly("first", "test_second");
    assertThat(results).extracting(TestResult::outcome).containsExactly(PASSED, FAILED);
    assertThat(results.get(1).details()).contains("a.ori:3:");
  }

  @Test
  void skipWinsOverTheRest() {
    assertThat(outcome("#fail(\"x\")\n#skip(\"later\")", "1 + true")).isEqualTo(SKIPPED);
  }

  @Test
  void failNeedsItsTextInTheMessageAndNotInTheQuotedSource() {
    assertThat(outcome("#fail(\"oom\")", "panic(msg: \"boom\")")).isEqualTo(PASSED);
    assertThat(outcome("#fail(\"msg\")", "panic(msg: \"boom\")")).isEqualTo(FAILED);
    assertThat(outcome("#fail(\"boom\")", "()")).isEqualTo(FAILED);
    assertThat(outcome("#fail(\"boom\")", "boom")).isEqualTo(BROKEN);
  }

  @Test
  void compileFailNeedsADiagnosticThatMatches() {
    assertThat(outcome("#compile_fail(\"nowhere\")", "nowhere")).isEqualTo(PASSED);
    assertThat(outcome("#compile_fail(code: \"E2003\", line: 2)", "nowhere")).isEqualTo(PASSED);
    assertThat(outcome("#compile_fail(code: \"E2003\", line: 9)", "nowhere")).isEqualTo(FAILED);
    assertThat(outcome("#compile_fail(\"elsewhere\")", "nowhere")).isEqualTo(FAILED);
    assertThat(outcome("#compile_fail(\"nowhere\")", "()")).isEqualTo(FAILED);
    assertThat(outcome("@f () -> int = nowhere;\n#compile_fail(\"nowhere\")", "()"))
        .isEqualTo(PASSED);
    assertThat(outcome("#fail(\"expected compilation to fail\")\n#compile_fail(\"x\")", "()"))
        .isEqualTo(PASSED);
  }

  @Test
  void anErrorBreaksOnlyTheTestsThatReachItAndNoneIsLost() {
    TestFile file =
        TestFile.check(
            ori,
            "a.ori",
            """
            @reached () -> int = true;
            @unreached () -> int = "";
            @test_one () -> void = assert_eq(actual: reached(), expected: 1);
            @test_two () -> void = ();
            order.total
            """);

    assertThat(run(file)).extracting(TestResult::outcome).containsExactly(BROKEN, PASSED);
    assertThat(file.otherErrors()).extracting(d -> d.position().line()).containsExactly(2);
  }
}
