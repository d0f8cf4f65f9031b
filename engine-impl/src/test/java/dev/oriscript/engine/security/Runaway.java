package dev.oriscript.engine.security;

import dev.oriscript.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A script that must be stopped, from the files in {@code src/test/runaway}. There a line {@code
 * //// LIMIT: name} starts one. {@code LIMIT, alone} marks one that fails in compiling or in
 * leaving the run, and so cannot be put inside other code. A line {@code // N times: TEXT} stands
 * for so many lines, where {@code <n>} counts from 1 and {@code <p>} from 0.
 *
 * @param limit a {@link Limit} in lower case, or {@code complexity} for the compiler's own bound
 */
record Runaway(String name, String limit, boolean alone, String source) {
  private static final Path FOLDER = Path.of("src/test/runaway");
  private static final Pattern HEADER = Pattern.compile("(\\w+)(, alone)?: (.+)\n");
  private static final Pattern REPEATED = Pattern.compile("(?m)^// (\\d+) times: (.+)$");
  private static final Pattern DECLARATION = Pattern.compile("(@|use |type |impl |trait ).*");

  /** Where a script's statements are put. */
  enum Place {
    TOP("%s"),
    CATCH("catch(expr: {\n%s\n}).is_ok()"),
    RELEASE("with(acquire: 1, action: held -> held, release: held -> { let _ = {\n%s\n}; })"),
    TASK("parallel(tasks: [() -> { let _ = {\n%s\n}; 1 }]).len()");

    private final String frame;

    Place(String frame) {
      this.frame = frame;
    }
  }

  static List<Runaway> all() throws IOException {
    List<Runaway> all = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        Stream.of(Files.readString(file).replace("\r\n", "\n").split("(?m)^//// "))
            .skip(1)
            .forEach(section -> all.add(read(section)));
      }
    }
    return all;
  }

  private static Runaway read(String section) {
    Matcher header = HEADER.matcher(section);
    if (!header.lookingAt()) {
      throw new IllegalArgumentException("expected `LIMIT: name` at " + section);
    }
    String source =
        REPEATED
            .matcher(section.substring(header.end()))
            .replaceAll(
                line ->
                    Matcher.quoteReplacement(
                        repeated(Integer.parseInt(line.group(1)), line.group(2))));
    return new Runaway(header.group(3), header.group(1), header.group(2) != null, source);
  }

  static String repeated(int count, String line) {
    return IntStream.range(0, count)
        .mapToObj(i -> line.replace("<n>", "" + (i + 1)).replace("<p>", "" + i))
        .collect(Collectors.joining("\n"));
  }

  /** The source with its statements in a place. Each declaration must be one line. */
  String sourceIn(Place place) {
    if (place == Place.TOP) {
      return source;
    }
    Map<Boolean, String> parts =
        source
            .lines()
            .collect(
                Collectors.partitioningBy(
                    DECLARATION.asMatchPredicate(), Collectors.joining("\n")));
    return parts.get(true) + "\n" + place.frame.formatted(parts.get(false));
  }
}
