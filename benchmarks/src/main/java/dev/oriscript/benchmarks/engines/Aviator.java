package dev.oriscript.benchmarks.engines;

import com.googlecode.aviator.AviatorEvaluator;
import com.googlecode.aviator.AviatorEvaluatorInstance;
import com.googlecode.aviator.Expression;
import java.util.function.UnaryOperator;

/** AviatorScript, which compiles to bytecode by default. */
final class Aviator implements Language {
  private final AviatorEvaluatorInstance engine = AviatorEvaluator.newInstance();

  @Override
  public UnaryOperator<Object> compile(String source, String variable) {
    Expression script = engine.compile(source);
    return value -> script.execute(script.newEnv(variable, value));
  }

  @Override
  public Object evaluate(String source, Object order) {
    return engine.execute(source, AviatorEvaluator.newEnv("order", order));
  }
}
