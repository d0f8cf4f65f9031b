package dev.oriscript.tooling.cli;

import dev.oriscript.Explanation;
import dev.oriscript.Ori;
import dev.oriscript.RunException;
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

  @Option(
      names = "--explain",
      description = "Shows the value of each condition and operand, and what was skipped.")
  private boolean explain;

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
    Standalone.Format format = json ? Standalone.Format.JSON : Standalone.Format.TEXT;
    if (explain) {
      return show(terminal, script.explain(values, arguments, format));
    }
    Optional<String> value = script.run(values, arguments, format);
    if (value.isPresent()) {
      terminal.println(value.get());
    }
    return Main.SUCCESS;
  }

  private int show(Terminal terminal, Explanation<Optional<String>> explanation)
      throws IOException {
    Optional<RunException> failure = explanation.failure();
    Optional<String> value = failure.isPresent() ? Optional.empty() : explanation.value();
    if (json) {
      terminal.println(
          "{"
              + value.map(text -> "\"value\":" + text + ",").orElse("")
              + explanation.toJson().substring(1));
    } else {
      String steps = explanation.render().stripTrailing();
      String text = steps + value.map(shown -> (steps.isEmpty() ? "" : "\n\n") + shown).orElse("");
      if (!text.isEmpty()) {
        terminal.println(text);
      }
    }
    failure.ifPresent(thrown -> terminal.report(String.valueOf(thrown.getMessage())));
    return failure.isPresent() ? Main.SCRIPT_AT_FAULT : Main.SUCCESS;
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
