package dev.oriscript.benchmarks.engines;

import java.util.function.UnaryOperator;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** An engine behind {@code javax.script}, with bindings of its own making. */
final class Jsr223 implements Language {
  private final ScriptEngine engine;
  private final Bindings bindings;

  Jsr223(String name) {
    this(new ScriptEngineManager().getEngineByName(name));
  }

  Jsr223(ScriptEngine engine) {
    this.engine = engine;
    this.bindings = engine.getBindings(ScriptContext.ENGINE_SCOPE);
  }

  @Override
  public UnaryOperator<Object> compile(String source, String variable) {
    try {
      CompiledScript script = ((Compilable) engine).compile(source);
      return value -> run(script, variable, value);
    } catch (ScriptException e) {
      throw new IllegalStateException(e);
    }
  }

  private Object run(CompiledScript script, String variable, Object value) {
    bindings.put(variable, value);
    try {
      return script.eval(bindings);
    } catch (ScriptException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Object evaluate(String source, Object order) {
    bindings.put("order", order);
    try {
      return engine.eval(source);
    } catch (ScriptException e) {
      throw new IllegalStateException(e);
    }
  }
}
