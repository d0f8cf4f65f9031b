package dev.oriscript.capabilities;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.capability.Random;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RandomsTest {
  private static List<Long> draw(Random random) {
    return LongStream.generate(random::nextLong).limit(8).boxed().toList();
  }

  @Test
  void aSeedFixesTheValues() {
    assertThat(draw(Randoms.seeded(7)))
        .isEqualTo(draw(Randoms.seeded(7)))
        .isNotEqualTo(draw(Randoms.seeded(8)))
        .doesNotHaveDuplicates();
  }

  @Test
  void secureSourcesDiffer() {
    assertThat(draw(Randoms.secure())).doesNotContainAnyElementsOf(draw(Randoms.secure()));
  }
}
