package dev.oriscript.engine.embed;

import dev.oriscript.Diagnostic;
import dev.oriscript.Explanation;
import dev.oriscript.Ori;
import dev.oriscript.OriException;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.host.Json;
import dev.oriscript.engine.runtime.Failure;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.runtime.Values;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A script as the command line has it: its inputs are JSON, and its value leaves as text. */
public final class Standalone {
  /** How a value is written. */
  public enum Format {
    /** As {@code print} would. */
    TEXT,
    JSON
  }

  private final Engine engine;
  private final Compiled script;

  private Standalone(Engine engine, Compiled script) {
    this.engine = engine;
    this.script = script;
  }

  /** Checks a script whose only free names are the given inputs, of type {@code Any}. */
  public static Standalone check(
      Ori ori, String fileName, String source, Collection<String> inputs) {
    Engine engine = (Engine) ori;
    Map<String, HostType> types = new LinkedHashMap<>();
    inputs.forEach(name -> types.put(name, HostType.Simple.ANY));
    ScriptKey key =
        new ScriptKey(fileName, source, engine.host(), types, false, null, Definitions.NONE);
    return new Standalone(engine, engine.compileOnce(key));
  }

  /**
   * Reads the value of an input.
   *
   * @throws IOException naming the file and the place in it, if the text is not JSON
   */
  public static Object readJson(Ori ori, String fileName, String text) throws IOException {
    try {
      return Json.read(((Engine) ori).newRun(), text);
    } catch (Failure e) {
      String help = e.help() == null ? "" : "\nhelp: " + e.help();
      throw new IOException("cannot read `" + fileName + "`: " + e.getMessage() + help, e);
    }
  }

  /** The errors and warnings, in source order. */
  public List<Diagnostic> diagnostics() {
    return script.diagnostics();
  }

  public boolean hasErrors() {
    return script.compilation().hasErrors();
  }

  /**
   * Runs the script, and gives its value unless that is {@code void}.
   *
   * @param inputs values from {@link #readJson}
   * @param arguments for {@code @main (args: [str])}
   * @throws OriException if the script has errors, or fails
   */
  public Optional<String> run(Map<String, Object> inputs, List<String> arguments, Format format) {
    return run(script.link(checked -> checked.main(arguments)), engine.settings, inputs, format);
  }

  /** Runs the script as {@link #run} does, and records why. A failure is part of the record. */
  public Explanation<Optional<String>> explain(
      Map<String, Object> inputs, List<String> arguments, Format format) {
    Entry entry = script.traced().link(checked -> checked.main(arguments));
    return Explaining.of(
        engine.settings, engine.settings, around -> run(entry, around, inputs, format));
  }

  private static Optional<String> run(
      Entry entry, Surroundings surroundings, Map<String, Object> inputs, Format format) {
    Run run = entry.newRun(surroundings);
    Object value = entry.callOnLargeStack(run, entry.bind(inputs::get, 0));
    if (value instanceof Unit) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          format == Format.JSON ? Json.write(run, value, false) : Values.display(run, value));
    } catch (RuntimeException | StackOverflowError e) {
      throw entry.failure(e);
    }
  }
}
