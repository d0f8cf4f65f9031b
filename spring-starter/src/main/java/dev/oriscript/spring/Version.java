package dev.oriscript.spring;

import dev.oriscript.CompileException;
import dev.oriscript.Diagnostic;
import dev.oriscript.Ori;
import dev.oriscript.Plugin;
import dev.oriscript.Script;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.embed.Compiled;
import dev.oriscript.engine.embed.Diagnostics;
import dev.oriscript.engine.embed.Engine;
import dev.oriscript.engine.embed.ScriptKey;
import dev.oriscript.engine.ir.Program;
import dev.oriscript.engine.source.CompileFailure;
import dev.oriscript.engine.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One checked text of a rule, with its imports. It has all the grants that it needs. */
sealed interface Version {
  Set<String> capabilities();

  List<Diagnostic> warnings();

  /** A rule behind an interface. */
  record Typed<T>(Plugin<T> plugin, T instance) implements Version {
    static <T> Typed<T> of(Ori ori, Class<T> type, String fileName, String text) {
      Plugin<T> plugin = ori.plugin(type, text, fileName);
      return new Typed<>(plugin, plugin.instance());
    }

    @Override
    public Set<String> capabilities() {
      return plugin.capabilities();
    }

    @Override
    public List<Diagnostic> warnings() {
      return plugin.warnings();
    }
  }

  /** A rule whose free names are its inputs. */
  record Untyped(Script<@Nullable Object> script) implements Version {
    static Untyped of(Ori ori, String fileName, String text) {
      Engine engine = (Engine) ori;
      Compiled open =
          engine.compileOnce(ScriptKey.open(fileName, text, engine.host(), Definitions.NONE));
      if (open.compilation().hasErrors()) {
        throw new CompileException(open.diagnostics());
      }
      Program program;
      try {
        program = open.compilation().main();
      } catch (CompileFailure e) {
        throw new CompileException(Diagnostics.of(e.problems()));
      }
      requireGrants(ori, program);
      Script.Builder script = ori.script(text).fileName(fileName);
      program.inputs().forEach(input -> script.input(input.name(), Object.class));
      return new Untyped(script.compile());
    }

    /** A {@link Script} may be granted more later, so it would find this out only when it runs. */
    private static void requireGrants(Ori ori, Program program) {
      List<Problem> missing = new ArrayList<>();
      for (Program.Need need : program.needs()) {
        if (!need.optional() && !isGranted(ori, need.name())) {
          missing.add(
              Problem.error(
                  "E1201", need.span(), "the capability `" + need.name() + "` is not granted"));
        }
      }
      if (!missing.isEmpty()) {
        throw new CompileException(Diagnostics.of(missing));
      }
    }

    private static boolean isGranted(Ori ori, String capability) {
      try {
        ori.implement(Runnable.class, "@run () -> void uses " + capability + " = ();");
        return true;
      } catch (CompileException e) {
        return false;
      }
    }

    @Override
    public Set<String> capabilities() {
      return script.capabilities();
    }

    @Override
    public List<Diagnostic> warnings() {
      return script.warnings();
    }
  }
}
