package dev.oriscript.benchmarks.engines;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import org.springframework.expression.EvaluationContext;
import org.springframework.expression.spel.SpelCompilerMode;
import org.springframework.expression.spel.SpelParserConfiguration;
import org.springframework.expression.spel.standard.SpelExpression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

/** Spring's expression language. The order is the root object, which it reads fastest. */
final class Spel implements Language {
  private static final Order MEETS_RULE = new Order(200.0, new Order.Customer("gold"), 1);

  private final boolean compiled;
  private final SpelExpressionParser parser;
  private final EvaluationContext context = new StandardEvaluationContext();

  Spel(boolean compiled) {
    this.compiled = compiled;
    SpelCompilerMode mode = compiled ? SpelCompilerMode.IMMEDIATE : SpelCompilerMode.OFF;
    this.parser =
        new SpelExpressionParser(SpelParserConfiguration.builder().compilerMode(mode).build());
  }

  @Override
  public UnaryOperator<Object> compile(String source, String variable) {
    SpelExpression expression = parser.parseRaw(source.replace(variable + ".", ""));
    if (compiled) {
      // SpEL compiles only what it has seen run, and otherwise goes on interpreting in silence.
      expression.getValue(context, MEETS_RULE);
      if (!expression.compileExpression()) {
        throw new IllegalStateException("SpEL did not compile " + source);
      }
    }
    return order -> requireNonNull(expression.getValue(context, order));
  }

  @Override
  public Object evaluate(String source, Object order) {
    return requireNonNull(parser.parseRaw(source.replace("order.", "")).getValue(context, order));
  }
}
