package dev.oriscript.engine.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Site;
import dev.oriscript.engine.runtime.TestRuns;
import dev.oriscript.engine.runtime.Values;
import dev.oriscript.engine.source.Source;
import org.junit.jupiter.api.Test;

class ErrorsTest {
  private final Run run = TestRuns.usual();

  @Test
  void anErrorNotesEachPlaceThatPassesItOn() {
    Source source = Source.of("a.ori", "f()?\ng()?");
    Object failed = Data.err(OriError.of("late"));
    Object once = Errors.traced(run, failed, new Site("f", source.span(0, 4)));
    Data twice = (Data) Errors.traced(run, once, new Site("@g", source.span(5, 9)));
    assertThat(Values.display(run, Errors.traceEntries(run, (OriError) twice.first)))
        .isEqualTo("[(@g, a.ori, 2, 1), (@f, a.ori, 1, 1)]");
    assertThat(Values.equal(run, failed, twice)).isTrue();
  }
}
