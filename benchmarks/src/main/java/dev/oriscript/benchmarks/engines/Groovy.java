package dev.oriscript.benchmarks.engines;

import groovy.lang.GroovyClassLoader;
import groovy.transform.CompileStatic;
import org.codehaus.groovy.control.CompilerConfiguration;
import org.codehaus.groovy.control.customizers.ASTTransformationCustomizer;

/** Groovy's quickest way in: a class that implements the host's interface. */
final class Groovy {
  private Groovy() {}

  static Object instantiate(String source, boolean statically) {
    CompilerConfiguration configuration = new CompilerConfiguration();
    // Within a warm-up of seconds, classic call sites run dynamic code faster than invokedynamic.
    configuration.getOptimizationOptions().put(CompilerConfiguration.INVOKEDYNAMIC, statically);
    if (statically) {
      configuration.addCompilationCustomizers(new ASTTransformationCustomizer(CompileStatic.class));
    }
    Class<?> type =
        new GroovyClassLoader(Groovy.class.getClassLoader(), configuration).parseClass(source);
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
