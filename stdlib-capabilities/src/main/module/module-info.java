/** The standard capabilities, and a test double for each. */
module dev.oriscript.capabilities {
  requires transitive dev.oriscript;
  requires transitive java.net.http;
  requires com.github.benmanes.caffeine;
  requires org.slf4j;
  requires static org.jspecify;

  exports dev.oriscript.capabilities;
  exports dev.oriscript.capabilities.testing;
  exports dev.oriscript.capabilities.internal to
      dev.oriscript.tooling;
}
