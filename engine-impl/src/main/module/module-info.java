/** The engine. Hosts reach it only through its services. */
module dev.oriscript.engine {
  requires transitive dev.oriscript;
  requires com.fasterxml.jackson.core;
  requires com.github.benmanes.caffeine;
  requires re2j;
  requires static org.jspecify;

  exports dev.oriscript.engine.check to
      dev.oriscript.tooling;
  exports dev.oriscript.engine.compile to
      dev.oriscript.tooling;
  exports dev.oriscript.engine.embed to
      dev.oriscript.tooling;
  exports dev.oriscript.engine.host to
      dev.oriscript.tooling;
  exports dev.oriscript.engine.reference to
      dev.oriscript.tooling;
  exports dev.oriscript.engine.signature to
      dev.oriscript.tooling;
  exports dev.oriscript.engine.source to
      dev.oriscript.tooling;
  exports dev.oriscript.engine.syntax to
      dev.oriscript.tooling;
  exports dev.oriscript.engine.testing to
      dev.oriscript.junit,
      dev.oriscript.tooling;
  exports dev.oriscript.engine.types to
      dev.oriscript.tooling;

  uses dev.oriscript.OriConfigurer;
  uses dev.oriscript.pattern.PatternDefinition;

  provides dev.oriscript.spi.OriProvider with
      dev.oriscript.engine.EngineProvider;
  provides javax.script.ScriptEngineFactory with
      dev.oriscript.engine.jsr223.OriScriptEngineFactory;
}
