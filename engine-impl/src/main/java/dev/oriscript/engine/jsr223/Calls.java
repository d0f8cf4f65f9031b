package dev.oriscript.engine.jsr223;

import dev.oriscript.CompileException;
import dev.oriscript.RunException;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.embed.Compiled;
import dev.oriscript.engine.embed.Engine;
import dev.oriscript.engine.embed.Entry;
import dev.oriscript.engine.embed.Implementation;
import dev.oriscript.engine.embed.InputNames;
import dev.oriscript.engine.embed.Inputs;
import dev.oriscript.engine.embed.ScriptKey;
import dev.oriscript.engine.embed.Surroundings;
import dev.oriscript.engine.runtime.Fn;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Calls from Java into what an engine has kept: the work behind {@code Invocable}. */
final class Calls {
  /** What messages call the place from which Java calls. */
  private static final String CALLER = "<call>";

  private static final String NO_SUCH_METHOD = "E6014";

  private final Engine engine;
  private final OriScriptEngine owner;
  private final Definitions kept;

  Calls(Engine engine, OriScriptEngine owner) {
    this.engine = engine;
    this.owner = owner;
    this.kept = owner.session().definitions();
  }

  /** Calls a kept function, or a lambda that a kept {@code let} holds. */
  @Nullable Object function(String name, @Nullable Object[] arguments)
      throws NoSuchMethodException {
    if (kept.hasFunction(name)) {
      return declared(name, arguments);
    }
    if (owner.session().lets().get(name) instanceof Fn lambda) {
      if (lambda.parameters().size() != arguments.length) {
        throw wrongCount(name, lambda.parameters().size(), arguments.length);
      }
      return evaluate("callee", lambda, "", arguments);
    }
    throw new NoSuchMethodException("the script has no function `" + name + "`");
  }

  private @Nullable Object declared(String name, @Nullable Object[] arguments)
      throws NoSuchMethodException {
    Compiled caller = engine.compile(ScriptKey.open(CALLER, "", engine.host(), kept));
    Entry entry;
    try {
      entry = caller.call(name, arguments.length);
    } catch (CompileException e) {
      List<String> parameters = caller.compilation().parametersOf(name);
      if (parameters != null && parameters.size() != arguments.length) {
        throw wrongCount(name, parameters.size(), arguments.length);
      }
      throw e;
    }
    Scopes scopes = owner.ownScopes();
    Object[] all = entry.bind(scopes, arguments.length);
    for (int i = 0; i < arguments.length; i++) {
      all[all.length - arguments.length + i] = engine.host().toAny(arguments[i]);
    }
    return entry.evaluate(scopes, all);
  }

  /** Calls a method that a script could call on the receiver: a built-in one, or an exposed one. */
  @Nullable Object method(Object receiver, String name, @Nullable Object[] arguments)
      throws NoSuchMethodException {
    if (!InputNames.isValid(name)) {
      throw new NoSuchMethodException("`" + name + "` is not the name of a method");
    }
    try {
      return evaluate("receiver", engine.host().toAny(receiver), "." + name, arguments);
    } catch (RunException e) {
      if (e.diagnostic().code().equals(NO_SUCH_METHOD) && e.callStack().size() <= 1) {
        throw new NoSuchMethodException(e.diagnostic().message());
      }
      throw e;
    }
  }

  /** Evaluates {@code target.selector(argument1, ...)}. */
  private @Nullable Object evaluate(
      String target, Object value, String selector, @Nullable Object[] arguments) {
    Map<String, Object> inputs = new HashMap<>();
    inputs.put(target, value);
    StringJoiner call = new StringJoiner(", ", target + selector + "(", ")");
    for (Object argument : arguments) {
      String name = "argument" + inputs.size();
      inputs.put(name, engine.host().toAny(argument));
      call.add(name);
    }
    ScriptKey key = ScriptKey.open(CALLER, call.toString(), engine.host(), Definitions.NONE);
    Entry entry = engine.compile(key).main();
    return entry.evaluate(owner.ownScopes(), entry.bind(inputs::get, 0));
  }

  /** The kept functions as an interface, or null if one that it needs is missing. */
  <T> @Nullable T implementation(Class<T> type) {
    OriScriptEngine live = owner;
    Inputs inputs = name -> live.ownScopes().find(name);
    return new Implementation<>(engine, type)
        .byDefinitions(
            CALLER,
            kept,
            inputs,
            new Surroundings() {
              @Override
              public Writer get() {
                return live.ownScopes().get();
              }

              @Override
              public @Nullable Object offer(String capability) {
                return live.ownScopes().offer(capability);
              }
            });
  }

  private static NoSuchMethodException wrongCount(String name, int wanted, int given) {
    return new NoSuchMethodException(
        "`"
            + name
            + "` takes "
            + wanted
            + (wanted == 1 ? " argument" : " arguments")
            + ", but was given "
            + given);
  }
}
