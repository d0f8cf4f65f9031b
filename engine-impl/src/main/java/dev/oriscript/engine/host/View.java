package dev.oriscript.engine.host;

/** An Ori collection that reads through to one of the host's, and never writes to it. */
interface View {
  /** The host's collection or array. */
  Object origin();
}
