package dev.oriscript.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OriListTest {
  private record Version(OriList list, List<Object> expected) {}

  @Property(tries = 60, seed = "1")
  void agreesWithAnArrayListAndKeepsEarlierVersions(@ForAll long seed) {
    Random random = new Random(seed);
    Run run = TestRuns.unlimited();
    List<Version> versions = new ArrayList<>(List.of(new Version(OriList.empty(), List.of())));
    OriList list = OriList.empty();
    List<Object> model = new ArrayList<>();
    Object owner = new Object();
    for (int i = 0; i < 300; i++) {
      Object editor = random.nextInt(4) == 0 ? null : owner;
      int to = random.nextInt(model.size() + 1);
      int from = random.nextInt(to + 1);
      switch (random.nextInt(model.size() > 20_000 ? 1 : 10)) {
        case 0 -> {
          list = list.slice(from, to);
          model = new ArrayList<>(model.subList(from, to));
        }
        case 1, 2 -> {
          for (int n = random.nextInt(random.nextBoolean() ? 5 : 700); n > 0; n--) {
            Long value = random.nextLong();
            list = list.push(run, value, editor);
            model.add(value);
          }
        }
        case 3, 4 -> {
          for (int n = Math.min(model.size(), 20); n > 0; n--) {
            int index = random.nextInt(model.size());
            Long value = random.nextLong();
            list = list.set(run, index, value, editor);
            model.set(index, value);
          }
        }
        case 5 -> {
          Version other = versions.get(random.nextInt(versions.size()));
          list = list.concat(run, other.list(), editor);
          model.addAll(other.expected());
        }
        case 6 -> {
          Version other = versions.get(random.nextInt(versions.size()));
          list = other.list().concat(run, list, null);
          model.addAll(0, other.expected());
        }
        case 7 -> {
          int end = Math.min(to, from + 2);
          list = list.splice(run, from, end, OriList.of(7L));
          model.subList(from, end).clear();
          model.add(from, 7L);
        }
        case 8 -> {
          versions.add(new Version(list, List.copyOf(model)));
          owner = new Object();
        }
        default -> {
          Version earlier = versions.get(random.nextInt(versions.size()));
          model = new ArrayList<>(earlier.expected());
          list = random.nextBoolean() ? earlier.list() : OriList.copyOf(model);
        }
      }
      assertThat(Arrays.asList(list.toArray()).equals(model)).isTrue();
    }
    for (Version version : versions) {
      assertThat(Arrays.asList(version.list().toArray())).isEqualTo(version.expected());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 31, 32, 33, 64, 65, 1024, 1056, 1057, 32_800, 32_801, 40_000})
  void growsAtBothEndsAcrossEachLevel(int size) {
    Run run = TestRuns.usual();
    OriList.Builder builder = OriList.builder(run);
    for (long i = 0; i < size; i++) {
      builder.add(i);
    }
    OriList list = builder.build();
    for (long i = 0; i < 70; i++) {
      list = OriList.of(-1 - i).concat(run, list.push(run, size + i, null), null);
    }
    Object[] expected = new Object[size + 140];
    Arrays.setAll(expected, i -> i - 70L);
    assertThat(list.toArray()).isEqualTo(expected);
  }

  @Test
  void anOwnerUpdatesInPlaceAndPaysForGrowthAlone() {
    Run run = TestRuns.usual();
    Object owner = new Object();
    OriList list = OriList.empty().push(run, 0L, owner);
    OriList first = list;
    for (int i = 1; i < 1_000_000; i++) {
      list = list.push(run, 1L, owner).set(run, i / 2, 2L, owner);
    }
    assertThat(list == first).isTrue();
    assertThat(run.memory).isEqualTo(1_000_000L * Cost.ELEMENT);
    assertThat(run.steps()).isLessThan(10_000);
  }

  @Test
  void prependingAndQueueingTakeLinearWork() {
    Run run = TestRuns.usual();
    OriList list = OriList.empty();
    for (long i = 0; i < 50_000; i++) {
      list = OriList.of(i).concat(run, list, null);
    }
    for (long i = 0; i < 200_000; i++) {
      list = list.slice(1, list.size()).push(run, i, null);
    }
    assertThat(list.get(0)).isEqualTo(150_000L);
    assertThat(run.steps()).isLessThan(250_000 * 20);
    assertThat(run.memory).isLessThan(251_000L * Cost.ELEMENT);
  }

  @Test
  void doublingEndsInABreach() {
    Run run = TestRuns.untrusted();
    assertThatThrownBy(
            () -> {
              OriList list = OriList.of(1L);
              for (int i = 0; i < 60; i++) {
                list = list.concat(run, list, null);
              }
            })
        .isInstanceOf(Breach.class);
  }

  @Test
  void aViewIsSlicedInPlaceAndCopiedWhenUpdated() {
    OriList squares =
        new OriList() {
          @Override
          public int size() {
            return 6;
          }

          @Override
          public Object get(int index) {
            return (long) index * index;
          }
        };
    OriList middle = squares.slice(1, 6).slice(1, 3);
    assertThat(middle.push(TestRuns.usual(), 0L, new Object())).containsExactly(4L, 9L, 0L);
    assertThat(middle).containsExactly(4L, 9L);
  }
}
