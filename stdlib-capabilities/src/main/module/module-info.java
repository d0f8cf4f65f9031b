/** The standard capabilities, and a test double for each. */
module dev.oriscript.capabilities {
  requires transitive dev.oriscript;
  requires transitive java.net.http;
  requires com.github.benmanes.caffeine;
  requires static org.jspecify;
  requires static org.slf4j;

  exports dev.oriscript.capabilities;
  exports dev.oriscript.capabilities.testing;
  exports dev.oriscript.capabilities.internal to
      dev.oriscript.tooling;
}
