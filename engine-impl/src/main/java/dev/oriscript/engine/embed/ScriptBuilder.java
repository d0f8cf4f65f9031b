package dev.oriscript.engine.embed;

import static java.util.Objects.requireNonNull;

import dev.oriscript.Script;
import dev.oriscript.engine.check.Definitions;
import dev.oriscript.engine.host.HostModel;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.signature.SignatureWriter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects what a host declares about a script. */
final class ScriptBuilder implements Script.Builder {
  private final Engine engine;
  private final String source;
  private final Map<String, Type> inputs = new LinkedHashMap<>();
  private final Map<String, String> docs = new HashMap<>();
  private String fileName = "script.ori";

  ScriptBuilder(Engine engine, String source) {
    this.engine = engine;
    this.source = source;
  }

  @Override
  public Script.Builder fileName(String name) {
    fileName = requireNonNull(name, "name");
    return this;
  }

  @Override
  public Script.Builder input(String name, Type type) {
    requireNonNull(type, "type");
    if (!InputNames.isValid(name)) {
      throw new IllegalArgumentException(
          "an input's name must be letters, digits and `_`, but was `" + name + "`");
    }
    if (inputs.putIfAbsent(name, type) != null) {
      throw new IllegalArgumentException("the input `" + name + "` is already declared");
    }
    return this;
  }

  @Override
  public Script.Builder input(String name, Type type, String doc) {
    requireNonNull(doc, "doc");
    input(name, type);
    docs.put(name, doc);
    return this;
  }

  @Override
  public String signature(Class<?> result) {
    return SignatureWriter.ofScript(
        engine.settings.environment(host(result), null), inputs, docs, result);
  }

  @Override
  public <T> Script<T> compile(Class<T> result) {
    return build(requireNonNull(result, "result"));
  }

  @Override
  public Script<@Nullable Object> compile() {
    return build(Object.class);
  }

  private HostModel host(Class<?> result) {
    List<Type> declared = new ArrayList<>(inputs.values());
    declared.add(result);
    return engine.host().withDeclared(declared);
  }

  private <T extends @Nullable Object> Script<T> build(Class<?> result) {
    HostModel host = host(result);
    Map<String, HostType> types = new LinkedHashMap<>();
    for (Map.Entry<String, Type> input : inputs.entrySet()) {
      types.put(input.getKey(), host.typeOf(input.getValue()));
    }
    HostType wanted = result == Object.class ? null : host.typeOf(result);
    Compiled compiled =
        engine.compile(
            new ScriptKey(fileName, source, host, types, false, wanted, Definitions.NONE));
    return new TypedScript<>(engine.settings, compiled, inputs, result);
  }
}
