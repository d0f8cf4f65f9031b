package dev.oriscript.benchmarks;

import dev.oriscript.LimitExceededException;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.capability.Logger;
import dev.oriscript.capability.Random;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Prints how long each runaway script of the engine's tests takes to compile and be stopped under
 * the untrusted preset, slowest last. Each runs once, so the first ones meet a cold JVM. Exits with
 * 1 if one takes over two seconds, or is not stopped.
 */
public final class Runaways {
  private static final long TARGET_MILLIS = 2_000;
  private static final String NOT_STOPPED = "nothing";
  private static final Pattern SCRIPT =
      Pattern.compile("(?ms)^//// .*?: (.*?)$(.*?)(?=^//// |\\z)");
  private static final Pattern REPEATED = Pattern.compile("(?m)^// (\\d+) times: (.+)$");

  private record Timing(String name, String stoppedBy, long millis) {}

  private Runaways() {}

  /** Takes the folder of the scripts, which by default is found from the project's root. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments.length > 0 ? arguments[0] : "engine-impl/src/test/runaway");
    List<Timing> timings = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        for (Matcher script = SCRIPT.matcher(Files.readString(file)); script.find(); ) {
          String source = REPEATED.matcher(script.group(2)).replaceAll(Runaways::expanded);
          timings.add(time(script.group(1), source));
        }
      }
    }
    timings.sort(Comparator.comparingLong(Timing::millis));
    for (Timing each : timings) {
      System.out.printf("%6d ms  %-8s %s%n", each.millis(), each.stoppedBy(), each.name());
    }
    long misses =
        timings.stream()
            .filter(each -> each.millis() > TARGET_MILLIS || each.stoppedBy().equals(NOT_STOPPED))
            .count();
    System.out.printf(
        "%d of %d were stopped within %d ms%n",
        timings.size() - misses, timings.size(), TARGET_MILLIS);
    System.exit(misses == 0 ? 0 : 1);
  }

  private static String expanded(MatchResult directive) {
    StringBuilder lines = new StringBuilder();
    for (int n = 1; n <= Integer.parseInt(directive.group(1)); n++) {
      lines.append(n == 1 ? "" : "\n");
      lines.append(directive.group(2).replace("<n>", "" + n).replace("<p>", "" + (n - 1)));
    }
    return Matcher.quoteReplacement(lines.toString());
  }

  private static Timing time(String name, String source) {
    Ori ori =
        Ori.builder()
            .untrusted()
            .output(Writer.nullWriter())
            .grant(Logger.class, (level, message) -> {})
            .grant(Random.class, System::nanoTime)
            .build();
    long start = System.nanoTime();
    String stoppedBy = NOT_STOPPED;
    try {
      ori.script(source).compile().run();
    } catch (LimitExceededException e) {
      stoppedBy = e.limit().name().toLowerCase(Locale.ROOT);
    } catch (OriException e) {
      stoppedBy = e.diagnostic().code();
    }
    return new Timing(name, stoppedBy, (System.nanoTime() - start) / 1_000_000);
  }
}
