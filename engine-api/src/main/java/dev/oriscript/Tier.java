package dev.oriscript;

/** How scripts are run. Results, errors, positions and step counts are the same in each. */
public enum Tier {
  /** Starts on closures, and compiles to bytecode what gets hot. */
  AUTO,
  /** Only closures: quick to build, and slower to run. */
  CLOSURES,
  /** JVM bytecode from the first run. */
  BYTECODE
}
