package dev.oriscript.engine.security;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.engine.library.Ranges;
import dev.oriscript.engine.library.Regex;
import dev.oriscript.engine.library.Regexes;
import dev.oriscript.engine.reference.LibraryFiles;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriRange;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Routine;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.TestRuns;
import dev.oriscript.engine.types.Natives;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Walks the library's declarations. Each native must be seen to charge more for larger arguments,
 * or be listed here with the reason why it need not.
 */
class CostRulesTest {
  private static final int SMALL = 2;
  private static final int LARGE = 64_000;

  /** A step for each 32 characters is the lowest rate. */
  private static final int LEAST_GROWTH = LARGE / 64;

  /** Classes whose natives take a constant time, unless they take the run. */
  private static final Set<String> CONSTANT_WITHOUT_RUN =
      names("Casts Chars Dates Durations Floats Maths Moments Numbers Ranges Sizes Zones");

  /** These take a constant time, or one that is logarithmic or amortized. */
  private static final Set<String> CONSTANT =
      names(
          """
      Console.printer Console.redirect Decimals.abs Decimals.ofDouble Decimals.ofLong
      Decimals.scale Decimals.signum Errors.hasTrace Errors.held Errors.kind Errors.message
      Errors.source Intrinsics.isErr Intrinsics.same Lists.drop Lists.len Lists.push
      Lists.set Lists.slice Lists.take Maps.len Sets.empty Sets.len Texts.isEmpty
      Dates.of Moments.timeOf TimeTexts.iso async.Channel.isClosed async.Channel.open async.Channel.receive
      async.Channel.send async.Flight.follow async.Flight.land async.Flight.leads
      async.Tasks.isCancelled async.Tasks.number async.Tasks.sleep async.Waits.await
      """);

  /** The limit on calls, on tasks or on depth bounds their work. */
  private static final Set<String> COUNTED =
      names(
          """
      Intrinsics.places async.Channel.close async.Feed.next async.Flight.share
      async.Tasks.nursery async.Tasks.parallel async.Tasks.spawn async.Tasks.spawnIn
      grants.QuickCalls.clear grants.QuickCalls.now grants.QuickCalls.randomFloat
      grants.QuickCalls.randomInt grants.QuickCalls.timestamp grants.QuickCalls.today
      grants.QuickCalls.zone
      """);

  private static Set<String> names(String text) {
    return Set.of(text.strip().split("\\s+"));
  }

  static SortedSet<String> natives() {
    // A function, and not a type: the last part of the name starts in lower case.
    Pattern declaration = Pattern.compile("#native\\(\"([\\w.]+\\.[a-z]\\w*)\"\\)");
    return LibraryFiles.names().stream()
        .flatMap(file -> declaration.matcher(LibraryFiles.text(file)).results())
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  @ParameterizedTest
  @MethodSource("natives")
  void hasACostRule(String name) throws ReflectiveOperationException {
    Routine routine = Natives.named(name);
    Method method = routine.method();
    if (!routine.takesRun()) {
      assertThat(method.getParameterTypes())
          .as("%s cannot pay for the copy that a String parameter makes of long text", name)
          .doesNotContain(String.class);
      assertThat(
              CONSTANT.contains(name)
                  || CONSTANT_WITHOUT_RUN.contains(name.substring(0, name.lastIndexOf('.'))))
          .as("%s must take the Run and charge it, or be listed as constant", name)
          .isTrue();
    } else if (!CONSTANT.contains(name) && !COUNTED.contains(name)) {
      assertThat(charge(name, method, LARGE) - charge(name, method, SMALL))
          .as("%s must charge by size, or be listed as constant", name)
          .isGreaterThanOrEqualTo(LEAST_GROWTH);
    }
  }

  @Test
  void theListsNameOnlyNatives() {
    assertThat(natives()).containsAll(CONSTANT).containsAll(COUNTED);
  }

  /** The steps and bytes of a call. It may refuse its arguments, but must have paid by then. */
  private static long charge(String name, Method method, int size) throws IllegalAccessException {
    Run run = TestRuns.unlimited();
    Object[] arguments =
        Stream.of(method.getParameterTypes())
            .map(type -> type == Run.class ? run : argument(name, type, size))
            .toArray();
    try {
      method.invoke(null, arguments);
    } catch (InvocationTargetException refused) {
      // What it has charged until then is the answer.
    }
    return run.steps() + run.peakMemory();
  }

  private static Object argument(String name, Class<?> type, int size) {
    Run maker = TestRuns.unlimited();
    String text = "1".repeat(size);
    OriList list = Ranges.toList(maker, OriRange.of(0, size / 16 + 2, 1, false));
    if (type == String.class || type == Object.class) {
      return name.startsWith("Traits.") ? list : text;
    } else if (type == long.class) {
      // The middle of the list, a count, or a number of places.
      return name.equals("Texts.repeat") ? 2L : list.size() / 2L;
    } else if (type == Duration.class) {
      return Duration.ofSeconds(1);
    } else if (type == boolean.class) {
      return false;
    } else if (type == BigDecimal.class) {
      return new BigDecimal("1." + "1".repeat(list.size()));
    } else if (type == OriList.class) {
      return list;
    } else if (type == OriSet.class) {
      return OriSet.copyOf(maker, list).remove(maker, 0L, maker);
    } else if (type == OriMap.class) {
      OriMap map = OriMap.empty();
      for (Object key : list) {
        map = map.insert(maker, key, key, maker);
      }
      // Only a map or set with a gap copies its contents to list them.
      return map.insert(maker, text, text, maker).remove(maker, 0L, maker);
    } else if (type == OriRange.class) {
      return OriRange.of(0, size, 1, false);
    } else if (type == Regex.class) {
      return Regexes.borrow(maker, "1");
    } else if (type == OriError.class) {
      OriError error = OriError.of(text);
      for (long line = 0; line < list.size(); line++) {
        error = error.withTrace(new OriError.TraceEntry("@f", "a.ori", line, 1));
      }
      return error;
    } else if (type == Failure.class) {
      return new Panic(text);
    } else if (type == Data.class) {
      return name.startsWith("Formats.") ? plainFormat() : Data.NONE;
    }
    return null;
  }

  private static Data plainFormat() {
    return Data.tuple(Collections.nCopies(6, Data.NONE).toArray());
  }
}
