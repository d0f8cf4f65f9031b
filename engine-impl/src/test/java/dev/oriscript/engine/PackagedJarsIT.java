package dev.oriscript.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.re2j.Pattern;
import dev.oriscript.Ori;
import dev.oriscript.engine.embed.JavaSource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs an application on the jars as they are shipped: with no ASM beside them. */
class PackagedJarsIT {
  private static final String ENGINE = JavaSource.homeOf(EngineProvider.class);
  private static final String JARS =
      Stream.of(
              EngineProvider.class,
              Ori.class,
              Caffeine.class,
              reactor.core.publisher.Mono.class,
              org.reactivestreams.Publisher.class,
              Nullable.class,
              Pattern.class,
              JsonFactory.class)
          .map(JavaSource::homeOf)
          .collect(Collectors.joining(File.pathSeparator));

  private static final String MODULE =
      """
      module app {
        requires dev.oriscript;
        opens app to dev.oriscript.engine;
        provides dev.oriscript.OriConfigurer with app.Main;
      }
      """;

  private static final String MAIN =
      """
      package app;

      import dev.oriscript.*;
      import java.util.concurrent.*;
      import javax.script.*;

      public class Main implements OriConfigurer {
        record Order(int quantity) {}

        interface Rule {
          int apply(@Name("order") Order order);
        }

        public void configure(Ori.Builder builder) {
          builder.type(Order.class);
        }

        public static void main(String[] arguments) throws Exception {
          ScriptEngine engine = new ScriptEngineManager().getEngineByName("ori");
          engine.put("order", new Order(20));
          System.out.println(engine.eval("let o: Order = order; o.quantity + order.quantity"));
          if (arguments.length > 0) {
            return;
          }
          for (int i = 0; i < 20; i++) {
            engine.eval("order.quantity + " + i);
          }
          FutureTask<Integer> task = new FutureTask<>(
              () -> Ori.builder().build().implement(Rule.class, "order.quantity * 2").apply(new Order(21)));
          Thread pooled = new Thread(task);
          pooled.setContextClassLoader(ClassLoader.getPlatformClassLoader());
          pooled.start();
          System.out.println(task.get());
        }
      }
      """;

  @TempDir static Path app;

  @BeforeAll
  static void compileTheApplication() throws IOException {
    JavaSource.compile(
        app,
        Map.of(
            "module-info.java", MODULE,
            "app/Main.java", MAIN,
            "META-INF/services/dev.oriscript.OriConfigurer", "app.Main"),
        "--module-path",
        JARS);
  }

  @Test
  void onTheClassPath() throws Exception {
    assertThat(java("-Dori.tier=bytecode", "-cp", path(), "app.Main")).containsExactly("40", "42");
  }

  @Test
  void onTheModulePath() throws Exception {
    for (String tier : List.of("closures", "bytecode")) {
      assertThat(java("-Dori.tier=" + tier, "-p", path(), "-m", "app/app.Main"))
          .containsExactly("40", "42");
    }
  }

  @Test
  void aFirstRuleLoadsNoLibrary() throws Exception {
    assertThat(java("-Xlog:class+load", "-cp", path(), "app.Main", "one rule"))
        .contains("40")
        .noneMatch(
            line -> line.matches(".* (com\\.(github|google|fasterxml)|reactor|\\S*shaded)\\..*"));
  }

  @Test
  void theDescriptorRequiresAllThatTheEngineUses() {
    String options = "-v --multi-release 17 --add-modules org.jspecify -m dev.oriscript.engine";
    List<String> arguments = new ArrayList<>(List.of("--module-path", JARS));
    arguments.addAll(List.of(options.split(" ")));

    // A class that only inlines ASM's constants is not relocated. It names Opcodes, and never
    // loads it.
    assertThat(JavaSource.tool("jdeps", arguments).lines().filter(line -> line.startsWith(" ")))
        .anyMatch(line -> line.contains("re2j"))
        .noneMatch(line -> line.contains("not found") && !line.contains("asm.Opcodes "));
  }

  @Test
  void theEnginesJarHasClassesOnlyInItsOwnPackages() throws IOException {
    try (JarFile jar = new JarFile(ENGINE)) {
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("dev/oriscript/engine/shaded/asm/ClassWriter.class")
          .allMatch(name -> name.startsWith("dev/oriscript/engine/") || name.startsWith("module-"));
    }
  }

  private static String path() {
    return app + File.pathSeparator + JARS;
  }

  private static List<String> java(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s", printed).isZero();
    return printed.lines().toList();
  }
}
