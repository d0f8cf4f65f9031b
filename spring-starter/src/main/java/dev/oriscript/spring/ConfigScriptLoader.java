package dev.oriscript.spring;

import static java.util.Objects.requireNonNull;

import dev.oriscript.CompileException;
import dev.oriscript.Explanation;
import dev.oriscript.OriException;
import dev.oriscript.Script;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.config.ConfigData;
import org.springframework.boot.context.config.ConfigDataLoader;
import org.springframework.boot.context.config.ConfigDataLoaderContext;
import org.springframework.boot.context.config.ConfigDataResourceNotFoundException;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;

/** Runs a configuration script, with no grants, and makes its value a property source. */
final class ConfigScriptLoader implements ConfigDataLoader<ConfigScript> {
  private static final Type TEXTS =
      ResolvableType.forClassWithGenerics(List.class, String.class).getType();
  private static final Type SETTING =
      ResolvableType.forClassWithGenerics(Optional.class, String.class).getType();

  @Override
  public ConfigData load(ConfigDataLoaderContext context, ConfigScript script) {
    ConfigDataResourceNotFoundException.throwIfDoesNotExist(script, script.resource);
    try {
      return new ConfigData(
          List.of(new OriginTrackedMapPropertySource(script.toString(), properties(script), true)));
    } catch (IOException | OriException | IllegalArgumentException e) {
      boolean unknownName =
          e instanceof CompileException fault && fault.diagnostic().code().equals("E2003");
      throw new StartupException(
          "The configuration script "
              + script.resource.getDescription()
              + " is faulty:\n\n"
              + e.getMessage(),
          "Correct it. It must end with a map or a struct, and is granted no capability."
              + (unknownName
                  ? " Its inputs are `profiles`, and the environment variables that ori.config.env lists."
                  : ""),
          e);
    }
  }

  private static Map<String, OriginTrackedValue> properties(ConfigScript script)
      throws IOException {
    String fileName = requireNonNull(script.resource.getFilename());
    ScriptFile file = ScriptFile.read(fileName, script.resource);
    Outline outline = Outline.of(file);
    if (outline == Outline.EMPTY || outline == Outline.MODULE) {
      throw new IOException(
          "`" + fileName + "` gives no value; for no properties, end it with `{}`");
    }
    Script.Builder builder =
        EngineSettings.bounded(script.settings.preset(), script.settings.limits())
            .moduleResolver(new Modules(name -> beside(script.resource, name)))
            .build()
            .script(file.text())
            .fileName(fileName)
            .input("profiles", TEXTS);
    Map<String, Object> inputs = new HashMap<>(Map.of("profiles", script.profiles));
    for (String name : new LinkedHashSet<>(script.settings.config().env())) {
      builder.input(name, SETTING);
      inputs.put(name, Optional.ofNullable(System.getenv(name)));
    }
    // The explanation tells which branches were taken, and so where each value was written.
    Explanation<?> run = builder.compile(Map.class).explain(inputs);
    return ConfigValues.flatten(
        (Map<?, ?>) requireNonNull(run.value()),
        new ConfigOrigins(script.resource, fileName, file.text(), run));
  }

  private static @Nullable ScriptFile beside(Resource script, String name) {
    try {
      Resource module = script.createRelative(name);
      return module.isReadable() ? ScriptFile.read(name, module) : null;
    } catch (IOException e) {
      return new ScriptFile(e.toString(), false);
    }
  }
}
