package dev.oriscript.tooling.cli;

import java.util.Set;
import java.util.regex.Pattern;

/** The engine's help speaks to a host. This names the flag that does the same. */
final class FlagHelp {
  private static final Pattern LIMIT =
      Pattern.compile(
          "raise it on the builder, or with the system property `ori\\.limits\\.(\\w+)`");
  private static final Set<String> FLAGGED = Set.of("steps", "time", "memory", "depth");

  private FlagHelp() {}

  static String reword(String diagnostics) {
    return LIMIT
        .matcher(diagnostics)
        .replaceAll(
            help ->
                FLAGGED.contains(help.group(1))
                    ? "raise it with `--max-$1`"
                    : "raise it with Java's option `-Dori.limits.$1=...`, which `./ori` takes from `ORI_JAVA_OPTS`");
  }
}
