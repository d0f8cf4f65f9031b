package dev.oriscript.benchmarks.engines;

import java.util.function.UnaryOperator;
import org.apache.commons.jexl3.JexlBuilder;
import org.apache.commons.jexl3.JexlEngine;
import org.apache.commons.jexl3.JexlFeatures;
import org.apache.commons.jexl3.JexlScript;
import org.apache.commons.jexl3.introspection.JexlPermissions;

/** Commons JEXL. The variable is a parameter, and the cache is on so that it keeps its lookups. */
final class Jexl implements Language {
  private final JexlEngine engine =
      new JexlBuilder()
          .permissions(JexlPermissions.UNRESTRICTED)
          .features(JexlFeatures.createAll())
          .cache(512)
          .cacheThreshold(0)
          .debug(false)
          .strict(true)
          .create();

  @Override
  public UnaryOperator<Object> compile(String source, String variable) {
    JexlScript script = engine.createScript(source, variable);
    return value -> script.execute(null, value);
  }

  @Override
  public Object evaluate(String source, Object order) {
    return engine.createScript(source, "order").execute(null, order);
  }
}
