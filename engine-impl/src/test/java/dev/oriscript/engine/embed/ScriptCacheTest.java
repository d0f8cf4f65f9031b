package dev.oriscript.engine.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.oriscript.CompileException;
import dev.oriscript.ModuleResolver;
import dev.oriscript.ModuleResolver.Resolved;
import dev.oriscript.Ori;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScriptCacheTest {
  private static final String IMPORTS = "use \"./rates\" { rate };\nrate()";

  private final Engine engine = (Engine) Ori.builder().build();

  private ScriptKey key(String text) {
    return ScriptKey.closed("a.ori", text, engine.host());
  }

  @Test
  void holdsScriptsAndFailuresHoweverManyThereAre() {
    Compiled good = engine.compile(key("1"));
    Compiled faulty = engine.compile(key("1 +"));

    for (int i = 0; i < 30; i++) {
      assertThat(engine.compile(key("2 + " + i))).isSameAs(engine.compile(key("2 + " + i)));
      assertThat(engine.compile(key("1"))).isSameAs(good);
      assertThat(engine.compile(key("1 +"))).isSameAs(faulty);
    }
  }

  @Test
  void isBounded() {
    ScriptCache cache = new ScriptCache();
    Compiled script = engine.compile(key("1"));
    int room = ScriptCache.CAPACITY / ScriptCache.ENTRY;
    List<ScriptKey> keys = new ArrayList<>();
    for (int i = 0; i < 2 * room; i++) {
      keys.add(key("script " + i));
      cache.put(keys.get(i), script);
    }

    assertThat(keys).filteredOn(key -> cache.get(key) != null).hasSizeBetween(room / 2, room);
  }

  @Test
  void theSameTextWithOtherInputsIsAnotherScript() {
    assertThat(engine.script("x + x").input("x", long.class).compile().run(Map.of("x", 2)))
        .isEqualTo(4L);
    assertThat(engine.script("x + x").input("x", String.class).compile().run(Map.of("x", "2")))
        .isEqualTo("22");
  }

  @Test
  void aChangedOrNewModuleIsSeen() {
    Map<String, String> modules = new HashMap<>();
    ModuleResolver resolver =
        (importer, path) ->
            Optional.ofNullable(modules.get(path)).map(text -> new Resolved(path, text));
    Ori ori = Ori.builder().moduleResolver(resolver).build();

    assertThatExceptionOfType(CompileException.class)
        .isThrownBy(() -> ori.script(IMPORTS).compile());
    modules.put("./rates", "pub @rate () -> int = 1;");
    assertThat(ori.script(IMPORTS).compile().run()).isEqualTo(1L);
    modules.put("./rates", "pub @rate () -> int = 2;");
    assertThat(ori.script(IMPORTS).compile().run()).isEqualTo(2L);
  }

  @Test
  void aResolversFailureIsADiagnosticAndIsNotKept() {
    List<String> outages = new ArrayList<>(List.of("the store is down"));
    ModuleResolver resolver =
        (importer, path) -> {
          if (!outages.isEmpty()) {
            throw new IOException(outages.remove(0));
          }
          return Optional.of(new Resolved(path, "pub @rate () -> int = 1;"));
        };
    Ori ori = Ori.builder().moduleResolver(resolver).build();

    assertThatExceptionOfType(CompileException.class)
        .isThrownBy(() -> ori.script(IMPORTS).compile())
        .withMessageContaining("the store is down");
    assertThat(ori.script(IMPORTS).compile().run()).isEqualTo(1L);
  }
}
