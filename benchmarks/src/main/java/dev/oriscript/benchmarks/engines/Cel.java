package dev.oriscript.benchmarks.engines;

import dev.cel.common.CelException;
import dev.cel.common.types.MapType;
import dev.cel.common.types.SimpleType;
import dev.cel.compiler.CelCompiler;
import dev.cel.compiler.CelCompilerFactory;
import dev.cel.runtime.CelRuntime;
import dev.cel.runtime.CelRuntimeFactory;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The Common Expression Language, over orders that were made into maps beforehand. */
final class Cel implements Language {
  private final CelCompiler compiler =
      CelCompilerFactory.standardCelCompilerBuilder()
          .addVar("order", MapType.create(SimpleType.STRING, SimpleType.DYN))
          .build();
  private final CelRuntime runtime = CelRuntimeFactory.plannerRuntimeBuilder().build();

  @Override
  public UnaryOperator<Object> compile(String source, String variable) {
    try {
      CelRuntime.Program program = runtime.createProgram(compiler.compile(source).getAst());
      return value -> run(program, Map.of(variable, value));
    } catch (CelException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object run(CelRuntime.Program program, Map<String, Object> variables) {
    try {
      return program.eval(variables);
    } catch (CelException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Object evaluate(String source, Object order) {
    return compile(source, "order").apply(order);
  }

  @Override
  public Object input(Order order) {
    return Map.of(
        "total",
        order.total(),
        "customer",
        Map.of("tier", order.customer().tier()),
        "quantity",
        (long) order.quantity());
  }
}
