package dev.oriscript.tooling.cli;

import dev.oriscript.engine.embed.InputNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the values of {@code --input}. */
final class InputOption {
  private InputOption() {}

  /** The file of each name, in order; empty where only the name is given. */
  static Map<String, String> parse(List<String> values) {
    Map<String, String> files = new LinkedHashMap<>();
    for (String value : values) {
      int equals = value.indexOf('=');
      String name = equals < 0 ? value : value.substring(0, equals);
      if (!InputNames.isValid(name)) {
        throw new WrongCall(
            "`--input "
                + value
                + "` must start with a name that a script can use, as in `--input"
                + " order=order.json`");
      }
      if (files.put(name, equals < 0 ? "" : value.substring(equals + 1)) != null) {
        throw new WrongCall("the input `" + name + "` is given twice");
      }
    }
    return files;
  }
}
