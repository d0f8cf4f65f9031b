package dev.oriscript.tooling.cli;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The engine's help speaks to a host. This names the flag that does the same. */
final class FlagHelp {
  private static final Pattern LIMIT =
      Pattern.compile(
          "raise it on the builder, or with the system property `ori\\.limits\\.(\\w+)`");
  private static final Set<String> FLAGGED = Set.of("steps", "time", "memory", "depth");

  private static final Map<String, String> GRANTS =
      Map.of(
          "Http", "`--allow-http ORIGIN`",
          "FileSystem", "`--allow-read DIR` or `--allow-write DIR`",
          "Env", "`--allow-env NAME`");

  private FlagHelp() {}

  static String reword(String diagnostics) {
    String text = diagnostics;
    for (Map.Entry<String, String> grant : GRANTS.entrySet()) {
      String rest = ", or provide it with `with " + grant.getKey() + " =";
      text =
          text.replace("have the host grant it" + rest, "allow it with " + grant.getValue() + rest);
    }
    return LIMIT
        .matcher(text)
        .replaceAll(
            help ->
                FLAGGED.contains(help.group(1))
                    ? "raise it with `--max-$1`"
                    : "raise it with Java's option `-Dori.limits.$1=...`, which `./ori` takes from `ORI_JAVA_OPTS`");
  }
}
