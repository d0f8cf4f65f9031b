package dev.oriscript.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OriRangeTest {
  @Test
  void agreesWithCounting() {
    for (long end = -7; end <= 7; end++) {
      for (long step : new long[] {-3, -1, 1, 2, 9}) {
        check(OriRange.of(1, end, step, false));
        check(OriRange.of(1, end, step, true));
      }
    }
  }

  private static void check(OriRange range) {
    List<Long> elements = new ArrayList<>();
    long next = range.start();
    while (next == range.end() ? range.inclusive() : (next < range.end()) == (range.step() > 0)) {
      elements.add(next);
      next += range.step();
    }
    assertThat(range.size()).isEqualTo(elements.size());
    for (long value = -9; value <= 9; value++) {
      assertThat(range.contains(value)).isEqualTo(elements.contains(value));
    }
    if (!elements.isEmpty()) {
      assertThat(range.last()).isEqualTo(next - range.step());
    }
  }

  @Test
  void reachesTheEndsOfInt() {
    OriRange all = OriRange.of(Long.MIN_VALUE, Long.MAX_VALUE, 1, true);
    assertThat(all.last()).isEqualTo(Long.MAX_VALUE);
    assertThatThrownBy(all::size).hasMessageContaining("integer overflow");
    assertThat(OriRange.of(Long.MAX_VALUE, Long.MIN_VALUE, Long.MIN_VALUE, true).last())
        .isEqualTo(-1);
    assertThat(OriRange.from(0, 2).last()).isEqualTo(Long.MAX_VALUE - 1);
    assertThatThrownBy(() -> OriRange.from(0, 0)).hasMessage("step cannot be zero");
  }
}
