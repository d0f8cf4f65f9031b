package dev.oriscript.benchmarks.report;

import dev.oriscript.benchmarks.engines.Engine;
import dev.oriscript.benchmarks.engines.FirstEval;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times new JVMs that evaluate one rule, each with only that engine's jars on its class path. */
final class Cold {
  private Cold() {}

  /** The median of so many, in nanoseconds from start to exit. */
  static double measure(Engine engine, int runs) throws IOException, InterruptedException {
    String classPath = classPath(engine);
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < runs; i++) {
      long start = System.nanoTime();
      Jvm.run(classPath, FirstEval.class, engine.id());
      times.add((double) (System.nanoTime() - start));
    }
    return Results.median(times);
  }

  static String classPath(Engine engine) {
    String jars = "(" + jars(engine) + ")-\\d.*\\.jar";
    // In a build that has not packaged them, Ori's modules are folders.
    boolean folders = engine.extension().equals("ori");
    Stream<String> needed =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(
                entry ->
                    new File(entry).getName().matches(jars)
                        || (folders && new File(entry).isDirectory()));
    return Stream.concat(needed, Stream.of(ownClasses()))
        .distinct()
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** A regular expression for the artifacts that the engine needs. */
  private static String jars(Engine engine) {
    return switch (engine) {
      case JAVA, JAVA_STREAMS -> "";
      case ORI, ORI_BYTECODE, ORI_CLOSURES ->
          "ori-engine-\\w+|asm|caffeine|re2j|jackson-core|reactor-core|reactive-streams";
      case GROOVY, GROOVY_STATIC -> "groovy|groovy-jsr223";
      case SPEL, SPEL_COMPILED -> "spring-expression|spring-core|commons-logging";
      case MVEL -> "mvel2";
      case JEXL -> "commons-jexl3|commons-logging";
      case AVIATOR -> "aviator";
      case CEL ->
          "cel|common|compiler|runtime|v1alpha1|protobuf(-java)?|guava|failureaccess|re2j|antlr4-runtime|threeten-extra";
      case NASHORN -> "nashorn-core|asm(-\\w+)?";
    };
  }

  private static String ownClasses() {
    try {
      return Path.of(FirstEval.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
