package dev.oriscript.engine.tier;

/** How functions are executed. */
public enum Tier {
  /** On closures at first, and as bytecode once they are hot. */
  AUTO,
  CLOSURES,
  BYTECODE
}
