package dev.oriscript.engine.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oriscript.CompileException;
import dev.oriscript.LimitExceededException;
import dev.oriscript.ModuleResolver.Resolved;
import dev.oriscript.Ori;
import dev.oriscript.PortableScript;
import dev.oriscript.Script;
import dev.oriscript.capability.Env;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.StringWriter;
import java.lang.ref.WeakReference;
import java.lang.reflect.Type;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PortableScriptTest {
  private static final Map<String, String> MODULES =
      Map.of(
          "./rates", "use \"./base\" { $BASE };\npub @rate () -> int = $BASE + 1;",
          "./base", "pub let $BASE = 2;");
  private static final AtomicInteger SETUPS = new AtomicInteger();

  // The stored fixture names these two records, so they must stay as they are.
  record Line(String sku, int count) {}

  record Region(String name) implements PortableScript.Setup {
    @Override
    public void configure(Ori.Builder builder) {
      SETUPS.incrementAndGet();
      builder.grant(Env.class, key -> Optional.of(name)).maxSteps(1_000);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Only its types are used.
  record Shapes<T>(List<? extends Line> lines, List<Long>[] rows, List<T> open) {}

  private static Type shape(int index) {
    return Shapes.class.getRecordComponents()[index].getGenericType();
  }

  private static Optional<Resolved> module(String importer, String path) {
    return Optional.ofNullable(MODULES.get(path))
        .map(source -> new Resolved(path.substring(2) + ".ori", source));
  }

  /** What {@code format-1.ser} holds. It uses every part of the format. */
  static PortableScript<String> everything() {
    return PortableScript.builder(
            """
            use "./rates" { rate };
            use std.env { Env };
            let region = Env.get(name: "REGION") ?? "?";
            `{region} {lines[0].count * rate() + rows[0][0] + extra}`
            """)
        .fileName("stored.ori")
        .input("lines", shape(0))
        .input("rows", shape(1))
        .input("extra", int.class)
        .moduleResolver(PortableScriptTest::module)
        .setup(new Region("north"))
        .compile(String.class);
  }

  private static Map<String, Object> inputs(int count) {
    return Map.of(
        "lines", List.of(new Line("pen", count)), "rows", new List<?>[] {List.of(10L)}, "extra", 1);
  }

  @Test
  void readsTheFirstFormat() throws Exception {
    PortableScript<?> stored = read(fixture());

    assertThat(stored.script().run(inputs(5))).isEqualTo("north 26");
    assertThat(stored).hasToString("stored.ori");
  }

  @Test
  void refusesALaterFormat() throws Exception {
    String bytes = new String(fixture(), StandardCharsets.ISO_8859_1);
    // The version is the first value after the end of the form's class description.
    byte[] later =
        bytes.replaceFirst("xp\0\0\0\1", "xp\0\0\0\2").getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> read(later))
        .isInstanceOf(InvalidObjectException.class)
        .hasMessageContaining("`stored.ori` is stored in format 2");
  }

  @Test
  void aCopySharesTheScriptOfItsOriginal() throws Exception {
    PortableScript<String> original = everything();

    assertThat(read(write(original)).script()).isSameAs(original.script());
    assertThat(original.script().explain(inputs(1)).toString()).contains("north 14");
  }

  @Test
  void manyCopiesOnManyThreadsCompileOnce() throws Exception {
    byte[] unseen = edited(write(everything()), "north", "south");
    int before = SETUPS.get();
    Callable<Script<?>> arrive = () -> read(unseen).script();
    Set<Script<?>> scripts = new HashSet<>();
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<Script<?>> script : pool.invokeAll(Collections.nCopies(64, arrive))) {
        scripts.add(script.get());
      }
    } finally {
      pool.shutdown();
    }

    assertThat(SETUPS.get() - before).isOne();
    assertThat(scripts).hasSize(1);
    assertThat(scripts.iterator().next().run(inputs(5))).isEqualTo("south 26");
  }

  @Test
  void lambdasThatCaptureOtherValuesAreOtherScripts() throws Exception {
    assertThat(read(write(counting(100_000))).script().run()).isEqualTo(4950L);
    assertThatThrownBy(read(write(counting(10))).script()::run)
        .isInstanceOf(LimitExceededException.class);
  }

  private static PortableScript<Long> counting(int steps) {
    return PortableScript.builder("let sum = 0; for n in 0..100 do sum += n; sum")
        .setup(builder -> builder.maxSteps(steps))
        .compile(Long.class);
  }

  @Test
  void aChangedImportIsAnotherScript() throws Exception {
    for (long value : List.of(1L, 2L)) {
      PortableScript<Long> script =
          PortableScript.builder("use \"./m\" { $N };\n$N")
              .moduleResolver(
                  (from, path) -> Optional.of(new Resolved("m.ori", "pub let $N = " + value + ";")))
              .compile(Long.class);
      assertThat(read(write(script)).script().run()).isEqualTo(value);
    }
  }

  @Test
  void mistakesSurfaceWhereItIsMade() {
    PortableScript.Builder typo =
        PortableScript.builder("lines[0].cuont").fileName("typo.ori").input("lines", shape(0));

    assertThatThrownBy(() -> typo.compile(Long.class))
        .isInstanceOf(CompileException.class)
        .hasMessageContainingAll("typo.ori:1:10", "did you mean `count`?");
    assertThatThrownBy(() -> PortableScript.builder("\"text\"").compile(Long.class))
        .isInstanceOf(CompileException.class);
    assertThatThrownBy(() -> PortableScript.builder("use \"./m\" { f };\nf()").compile(Long.class))
        .isInstanceOf(CompileException.class)
        .hasMessageContaining("moduleResolver");
  }

  @Test
  void whatCannotTravelIsRefusedWhereItIsMade() {
    StringWriter output = new StringWriter();
    PortableScript.Builder builder = PortableScript.builder("1").setup(it -> it.output(output));

    assertThatThrownBy(() -> builder.compile(Long.class))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("cannot be serialized", "java.io.StringWriter");
    assertThatThrownBy(() -> builder.input("open", shape(2)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("type variable `T`");
  }

  @Test
  void eachClassLoaderHasItsOwnScriptAndCanGo(@TempDir Path folder) throws Exception {
    JavaSource.compile(folder, Map.of("Job.java", "public record Job(long size) {}"));
    List<WeakReference<ClassLoader>> loaders = List.of(runJob(folder), runJob(folder));

    for (int i = 0; i < 20 && !loaders.stream().allMatch(it -> it.refersTo(null)); i++) {
      System.gc();
    }
    assertThat(loaders).allMatch(loader -> loader.refersTo(null));
  }

  /** Does as a cluster does with a job's jar, and also runs a script that names none of it. */
  private static WeakReference<ClassLoader> runJob(Path folder) throws Exception {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader client = JavaSource.loaderOf(folder);
        URLClassLoader worker = JavaSource.loaderOf(folder)) {
      byte[] bytes =
          write(
              PortableScript.builder("job.size * 2")
                  .input("job", client.loadClass("Job"))
                  .compile(Long.class));
      Thread.currentThread().setContextClassLoader(worker);
      Object job = worker.loadClass("Job").getConstructor(long.class).newInstance(21);
      Script<?> script = read(bytes).script();

      assertThat(script.run(Map.of("job", job))).isEqualTo(42L);
      assertThat(read(bytes).script()).isSameAs(script);
      assertThat(PortableScript.builder("6 * 7").compile(Long.class).script().run()).isEqualTo(42);
      assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(worker);
      return new WeakReference<>(worker);
    } finally {
      Thread.currentThread().setContextClassLoader(context);
    }
  }

  private static byte[] fixture() throws IOException {
    try (InputStream in = PortableScriptTest.class.getResourceAsStream("/portable/format-1.ser")) {
      return in.readAllBytes();
    }
  }

  /** Gives bytes that this JVM has not seen, as if they came from another. */
  private static byte[] edited(byte[] bytes, String from, String to) {
    return new String(bytes, StandardCharsets.ISO_8859_1)
        .replace(from, to)
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  static byte[] write(PortableScript<?> script) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(script);
    }
    return bytes.toByteArray();
  }

  private static PortableScript<?> read(byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type)
              throws IOException, ClassNotFoundException {
            return type.getName().equals("Job")
                ? Thread.currentThread().getContextClassLoader().loadClass("Job")
                : super.resolveClass(type);
          }
        }) {
      return (PortableScript<?>) in.readObject();
    }
  }
}
