package dev.oriscript.engine.jsr223;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.oriscript.LimitExceededException;
import dev.oriscript.Ori;
import dev.oriscript.OriConfigurer;
import dev.oriscript.engine.embed.JavaSource;
import dev.oriscript.engine.embed.SystemProperty;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class FactoryTest {
  record Point(int x) {}

  public static final class RegistersPoint implements OriConfigurer {
    @Override
    public void configure(Ori.Builder builder) {
      builder.type(Point.class);
    }
  }

  @Test
  void aManagerFindsTheEngineByNameExtensionAndMimeType() throws ScriptException {
    ScriptEngineManager manager = new ScriptEngineManager();
    manager.put("base", 40);

    assertThat(manager.getEngineByName("ori").eval("base + 2")).isEqualTo(42L);
    assertThat(manager.getEngineByExtension("ori").getFactory())
        .isSameAs(manager.getEngineByMimeType("text/x-ori").getFactory());
  }

  @Test
  void theFactoryDescribesItself() {
    ScriptEngineFactory factory = new OriScriptEngineFactory();

    assertThat(factory.getEngineVersion()).matches("\\d+\\.\\d+\\.\\d+.*");
    assertThat(factory.getParameter(ScriptEngine.NAME)).isEqualTo("ori");
    assertThat(factory.getParameter("unknown")).isNull();
  }

  @Test
  void aRegisteredFactoryCarriesTheBuildersSettings() {
    ScriptEngineManager manager = new ScriptEngineManager();
    manager.registerEngineName("ori", Ori.builder().maxSteps(5).build().scriptEngineFactory());

    assertThatExceptionOfType(ScriptException.class)
        .isThrownBy(() -> manager.getEngineByName("ori").eval("for i in 0..9 do ()"))
        .withCauseInstanceOf(LimitExceededException.class);
  }

  @Test
  void configurersComeFromTheLoaderOfTheThreadThatMadeTheFactory(@TempDir Path folder)
      throws Exception {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(OriConfigurer.class.getName()), RegistersPoint.class.getName());

    try (URLClassLoader application = JavaSource.loaderOf(folder)) {
      ScriptEngineFactory factory = withContextLoader(application, OriScriptEngineFactory::new);

      assertThat(withContextLoader(null, () -> factory.getScriptEngine().eval("Point { x: 1 }")))
          .isEqualTo(new Point(1));
    }
  }

  @Test
  void aMalformedPropertyIsReportedByEvalWhereAManagerWouldHideIt() {
    Callable<Object> eval = () -> new ScriptEngineManager().getEngineByName("ori").eval("1");

    assertThatExceptionOfType(ScriptException.class)
        .isThrownBy(() -> SystemProperty.with("ori.limits.time", "soon", eval))
        .withMessageContainingAll("ori.limits.time", "`soon`");
  }

  private static <T> T withContextLoader(ClassLoader loader, Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.setContextClassLoader(loader);
    thread.start();
    return task.get();
  }
}
