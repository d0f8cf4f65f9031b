package dev.oriscript.tooling.cli;

import dev.oriscript.Ori;
import dev.oriscript.engine.embed.Standalone;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code eval} share: their options, and printing a script's value. */
final class Evaluation {
  @Option(
      names = "--input",
      paramLabel = "NAME=FILE",
      description = "Binds the JSON in FILE to NAME, as Any. `-` is standard input. Repeatable.")
  private List<String> inputs = new ArrayList<>();

  @Option(names = "--json", description = "Prints the value as JSON.")
  private boolean json;

  @Mixin private EngineOptions engine = new EngineOptions();

  int run(
      Terminal terminal, FileResolver modules, String name, String source, List<String> arguments)
      throws IOException {
    Ori ori = engine.create(terminal, modules);
    Map<String, Object> values = new LinkedHashMap<>();
    InputOption.parse(inputs)
        .forEach((input, file) -> values.put(input, read(terminal, ori, input, file)));

    Standalone script = Standalone.check(ori, name, source, values.keySet());
    script.diagnostics().forEach(terminal::report);
    if (script.hasErrors()) {
      return Main.SCRIPT_AT_FAULT;
    }
    Optional<String> value =
        script.run(values, arguments, json ? Standalone.Format.JSON : Standalone.Format.TEXT);
    if (value.isPresent()) {
      terminal.println(value.get());
    }
    return Main.SUCCESS;
  }

  private static Object read(Terminal terminal, Ori ori, String input, String file) {
    if (file.isEmpty()) {
      throw new WrongCall(
          "the input `" + input + "` needs a file, as in `--input " + input + "=data.json`");
    }
    try {
      return Standalone.readJson(ori, Terminal.nameOf(file), terminal.read(file));
    } catch (IOException e) {
      throw new WrongCall(String.valueOf(e.getMessage()), e);
    }
  }
}
