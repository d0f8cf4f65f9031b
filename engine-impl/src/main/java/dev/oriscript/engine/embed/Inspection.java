package dev.oriscript.engine.embed;

import dev.oriscript.CompileException;
import dev.oriscript.ModuleResolver;
import dev.oriscript.Ori;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.check.Environment;
import dev.oriscript.engine.check.Request;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.signature.HostSignature;
import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Source;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A script that is checked as some host would check it, and is never run. */
public final class Inspection {
  private final Compiled script;
  private final List<Problem> problems;

  /**
   * Checks a script, with the limits and the imports of an engine.
   *
   * @param inputs more inputs than the signature's, of type {@code Any}
   */
  public Inspection(Ori ori, HostSignature signature, Source source, Collection<String> inputs) {
    Settings own = ((Engine) ori).settings;
    Settings settings =
        signature.files().isEmpty() ? own : own.offering(signature.environment(null));
    ModuleResolver resolver = settings.resolver();
    Environment environment =
        settings.environment(
            settings.common().host(), resolver == null ? null : new Imports(resolver));
    Request request = signature.request(environment, source);
    Map<String, HostType> types = new LinkedHashMap<>(request.inputs());
    inputs.forEach(name -> types.putIfAbsent(name, HostType.Simple.ANY));
    script =
        new Compiled(
            settings,
            new ScriptKey(
                source.name(),
                source.text(),
                environment.host(),
                types,
                false,
                request.result(),
                Definitions.NONE));
    problems = signature.problemsOf(environment, request, script.compilation());
  }

  /** The errors and warnings of the script and its imports. */
  public List<Problem> problems() {
    return problems;
  }

  /** The capabilities that a run can reach and that need a grant, sorted; none if it cannot run. */
  public List<String> capabilities() {
    try {
      return script.link(checked -> checked.main(List.of())).capabilities().stream()
          .filter(name -> !name.equals("Print") && !name.equals("Async"))
          .toList();
    } catch (CompileException e) {
      return List.of();
    }
  }
}
