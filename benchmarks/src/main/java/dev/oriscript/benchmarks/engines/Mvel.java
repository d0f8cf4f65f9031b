package dev.oriscript.benchmarks.engines;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.mvel2.MVEL;
import org.mvel2.integration.VariableResolverFactory;
import org.mvel2.integration.impl.MapVariableResolverFactory;

/** MVEL, with its default optimizer, which turns hot accessors into bytecode. */
final class Mvel implements Language {
  @Override
  public UnaryOperator<Object> compile(String source, String variable) {
    Serializable script = MVEL.compileExpression(source);
    Map<String, Object> variables = new HashMap<>();
    VariableResolverFactory kept = new MapVariableResolverFactory(variables);
    if (source.contains(";")) {
      // Statements declare variables, which may not be declared again in the same scope.
      return value -> MVEL.executeExpression(script, new HashMap<>(Map.of(variable, value)));
    }
    return value -> {
      variables.put(variable, value);
      return MVEL.executeExpression(script, kept);
    };
  }

  @Override
  public Object evaluate(String source, Object order) {
    return MVEL.eval(source, Map.of("order", order));
  }
}
