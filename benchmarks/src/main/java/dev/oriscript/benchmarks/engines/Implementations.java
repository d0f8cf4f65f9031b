package dev.oriscript.benchmarks.engines;

import dev.oriscript.Ori;
import dev.oriscript.Tier;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.UnaryOperator;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Puts scripts behind interfaces of one method with one parameter. */
public final class Implementations {
  private Implementations() {}

  /** Implements the interface by a script in the engine's language. */
  public static <T> T of(Class<T> type, Engine engine, String source) {
    return switch (engine) {
      case ORI, ORI_BYTECODE, ORI_CLOSURES -> ori(engine).implement(type, source);
      case GROOVY, GROOVY_STATIC ->
          type.cast(Groovy.instantiate(source, engine == Engine.GROOVY_STATIC));
      case NASHORN -> javaScript(type, source);
      default -> proxy(type, engine.start(), source);
    };
  }

  static Ori ori(Engine engine) {
    return switch (engine) {
      case ORI_BYTECODE -> Ori.builder().tier(Tier.BYTECODE).build();
      case ORI_CLOSURES -> Ori.builder().tier(Tier.CLOSURES).build();
      default -> Ori.builder().build();
    };
  }

  private static <T> T javaScript(Class<T> type, String source) {
    ScriptEngine nashorn = new ScriptEngineManager().getEngineByName("nashorn");
    try {
      nashorn.eval(source);
    } catch (ScriptException e) {
      throw new IllegalStateException(e);
    }
    return ((Invocable) nashorn).getInterface(type);
  }

  /** For engines that implement no interfaces. Only long workloads, which hide its cost, use it. */
  private static <T> T proxy(Class<T> type, Language language, String source) {
    Method method = type.getMethods()[0];
    UnaryOperator<Object> script = language.compile(source, method.getParameters()[0].getName());
    boolean whole = method.getReturnType() == long.class;
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (unused, called, arguments) -> {
              Object result = script.apply(arguments[0]);
              return whole ? Long.valueOf(((Number) result).longValue()) : result;
            }));
  }
}
