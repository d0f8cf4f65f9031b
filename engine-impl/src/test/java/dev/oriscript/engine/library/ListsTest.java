package dev.oriscript.engine.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.TestRuns;
import org.junit.jupiter.api.Test;

class ListsTest {
  private final Run run = TestRuns.usual();
  private final OriList list = OriList.of(5L, 6L, 7L);

  @Test
  void checksIndexesAndClampsEnds() {
    assertThat(Lists.slice(list, 1, Long.MAX_VALUE)).containsExactly(6L, 7L);
    assertThat(Lists.slice(list, 2, 1)).isEmpty();
    assertThat(Lists.drop(list, -1)).containsExactly(5L, 6L, 7L);
    assertThat(Lists.insert(run, list, 3, 8L)).containsExactly(5L, 6L, 7L, 8L);
    assertThat(Lists.remove(run, list, 0)).containsExactly(6L, 7L);
    assertThatThrownBy(() -> Lists.at(list, 1L << 32))
        .hasMessageContaining("out of bounds for length 3");
    assertThatThrownBy(() -> Lists.slice(list, -1, 2))
        .hasMessageContaining("index -1 out of bounds");
    assertThatThrownBy(() -> Lists.insert(run, list, 4, 8L)).isInstanceOf(Panic.class);
  }

  @Test
  void sortsStably() {
    assertThat(Lists.sortByKeys(run, list, OriList.of("b", "a", "b"))).containsExactly(6L, 5L, 7L);
    assertThat(Lists.sort(run, OriList.of(Double.NaN, 2L, 1.5, 2.0)))
        .containsExactly(1.5, 2L, 2.0, Double.NaN);
  }
}
