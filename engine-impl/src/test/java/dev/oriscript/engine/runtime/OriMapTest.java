package dev.oriscript.engine.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OriMapTest {
  private record Version(OriMap map, Map<Object, Object> expected) {}

  @Property(tries = 60, seed = "2")
  void agreesWithALinkedHashMapAndKeepsEarlierVersions(@ForAll long seed) {
    Random random = new Random(seed);
    Run run = TestRuns.unlimited();
    int spread = List.of(6, 14, 100, 3000).get(random.nextInt(4));
    List<Version> versions = new ArrayList<>(List.of(new Version(OriMap.empty(), Map.of())));
    OriMap map = OriMap.empty();
    Map<Object, Object> model = new LinkedHashMap<>();
    Object owner = new Object();
    for (int i = 0; i < 100; i++) {
      Object editor = random.nextInt(4) == 0 ? null : owner;
      Version earlier = versions.get(random.nextInt(versions.size()));
      switch (random.nextInt(8)) {
        case 0, 1, 2 -> {
          for (int n = random.nextInt(spread); n > 0; n--) {
            Object key = key(random.nextInt(spread));
            map = map.insert(run, key, (long) n, editor);
            model.put(key, (long) n);
          }
        }
        case 3, 4 -> {
          for (int n = random.nextInt(2 * spread); n > 0; n--) {
            Object key = key(random.nextInt(spread));
            map = map.remove(run, key, editor);
            model.remove(key);
          }
        }
        case 5 -> {
          map = map.merge(run, earlier.map(), editor);
          model.putAll(earlier.expected());
        }
        case 6 -> {
          versions.add(new Version(map, new LinkedHashMap<>(model)));
          owner = new Object();
        }
        default -> {
          map = earlier.map();
          model = new LinkedHashMap<>(earlier.expected());
        }
      }
      check(run, map, model, spread);
    }
    versions.forEach(version -> check(run, version.map(), version.expected(), spread));
  }

  @Property(tries = 60, seed = "3")
  void anUpdateAfterALookUpChangesItsOwnKeyInItsOwnVersion(@ForAll long seed) {
    Random random = new Random(seed);
    Run run = TestRuns.unlimited();
    int spread = List.of(3, 12, 100).get(random.nextInt(3));
    List<Version> versions = new ArrayList<>();
    OriMap map = OriMap.empty();
    Map<Object, Object> model = new LinkedHashMap<>();
    Object owner = new Object();
    int number = 0;
    for (long i = 0; i < 2000; i++) {
      number = random.nextBoolean() ? number : random.nextInt(spread);
      Object key = key(number);
      int action = random.nextInt(40);
      if (action == 0) {
        versions.add(new Version(map, new LinkedHashMap<>(model)));
        owner = new Object();
      } else if (action < 16) {
        assertThat(map.get(run, key)).isEqualTo(model.get(key));
      } else if (action < 32) {
        map = map.insert(run, key, i, owner);
        model.put(key, i);
      } else {
        map = map.remove(run, key, owner);
        model.remove(key);
      }
    }
    check(run, map, model, spread);
    versions.forEach(version -> check(run, version.map(), version.expected(), spread));
  }

  private static Object key(int number) {
    return number % 3 == 0 ? "k" + number : (Object) ((long) number << (number % 40));
  }

  private static void check(Run run, OriMap map, Map<Object, Object> model, int spread) {
    assertThat(map.size()).isEqualTo(model.size());
    assertThat(Arrays.equals(map.keys().toArray(), model.keySet().toArray())).isTrue();
    assertThat(Arrays.equals(map.values().toArray(), model.values().toArray())).isTrue();
    for (int i = 0; i < spread; i += 1 + spread / 50) {
      assertThat(map.get(run, key(i))).isEqualTo(model.get(key(i)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 300})
  void findsANumberWhateverItsClass(int size) {
    Run run = TestRuns.usual();
    OriMap map = OriMap.empty();
    for (long i = 0; i < size; i++) {
      map = map.insert(run, i, "v" + i, null);
    }
    assertThat(map.get(run, 2.0)).isEqualTo("v2");
    assertThat(map.get(run, new BigDecimal("2.00"))).isEqualTo("v2");
    assertThat(map.get(run, 2.5)).isNull();
  }

  @Test
  void aMillionInsertsFitTheDefaults() {
    Run run = TestRuns.usual();
    Object owner = new Object();
    OriMap map = OriMap.empty();
    for (long i = 0; i < 1_000_000; i++) {
      map = map.insert(run, i << 12, Unit.VALUE, owner);
    }
    assertThat(map.size()).isEqualTo(1_000_000);
    assertThat(run.steps()).isLessThan(4_000_000);
  }

  @Test
  void collidingKeysArePaidFor() {
    Run run = TestRuns.untrusted();
    assertThatThrownBy(
            () -> {
              Object owner = new Object();
              OriMap map = OriMap.empty();
              for (int i = 0; i < 1 << 14; i++) {
                String bits = Integer.toBinaryString(i | 1 << 14);
                map = map.insert(run, bits.replace("0", "Aa").replace("1", "BB"), 1L, owner);
              }
            })
        .hasMessageContaining("steps limit");
  }

  @Test
  void aPanicInAKeysHashLeavesAnOwnedMapIntact() {
    Run run = TestRuns.usual();
    Shape bad = TestRuns.struct("Bad", "n");
    bad.hooks().hash =
        TestRuns.function(
            arguments -> {
              throw new Panic("no hash");
            });
    Object owner = new Object();
    OriMap map = OriMap.empty();
    for (long i = 0; i < 8; i++) {
      map = map.insert(run, i, i, owner);
    }
    OriMap full = map;
    assertThatThrownBy(() -> full.insert(run, Data.of(bad, 1L), 1L, owner)).hasMessage("no hash");
    assertThat(full.size()).isEqualTo(8);
    assertThat(full.get(run, 7L)).isEqualTo(7L);
  }

  @Test
  void aSetKeepsTheFirstOfEqualElementsInOrder() {
    Run run = TestRuns.usual();
    OriSet set = OriSet.copyOf(run, OriList.of(3L, 1L, 3.0, "a"));
    assertThat(set.insert(run, 0L, null).remove(run, 1L, null).toList())
        .containsExactly(3L, "a", 0L);
    assertThat(set.toList()).containsExactly(3L, 1L, "a");
  }
}
