package dev.oriscript.engine.tier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.ir.IrFunction;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class TiersAgreeTest {
  @Property(tries = 50, seed = "20260221", shrinking = ShrinkingMode.OFF)
  void generatedProgramsHaveOneOutcomeHoweverTheyRun(@ForAll long seed) {
    IrFunction program = ProgramGenerator.program(seed);
    List<Outcome> expected = outcomes(Mode.CLOSURES, program);
    assertThat(expected.toString()).doesNotContain("java.lang.", "stack is full");
    for (Mode mode : Mode.values()) {
      assertThat(outcomes(mode, program)).as("%s", mode).isEqualTo(expected);
    }
  }

  @Test
  void generatedProgramsEndInEveryWay() {
    List<Object> results = new ArrayList<>();
    for (long seed = 0; seed < 200; seed++) {
      outcomes(Mode.CLOSURES, ProgramGenerator.program(seed))
          .forEach(outcome -> results.add(outcome.result()));
    }
    assertThat(results).filteredOn(Long.class::isInstance).hasSizeGreaterThan(results.size() / 5);
    assertThat(results.toString())
        .contains("steps limit", "depth limit", "overflow", "by zero", "unlucky", "broken");
  }

  /** Runs it several times, so that tiers change, and with limits that stop it at many places. */
  static List<Outcome> outcomes(Mode mode, IrFunction program) {
    Executable executable = mode.linker().executable(program);
    List<Outcome> outcomes = new ArrayList<>();
    for (long i = 0; i < 6; i++) {
      long steps = i % 2 == 0 ? 5_000 : 7 * i;
      outcomes.add(Outcome.of(executable, Outcome.newRun(steps, 8 - i), i * 5));
    }
    return outcomes;
  }
}
