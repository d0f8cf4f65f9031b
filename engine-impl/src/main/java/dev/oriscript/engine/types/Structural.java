package dev.oriscript.engine.types;

import org.jspecify.annotations.Nullable;

/** The traits that the engine implements itself, field by field, for whatever derives them. */
public enum Structural {
  EQ("Eq"),
  COMPARABLE("Comparable"),
  HASHABLE("Hashable"),
  PRINTABLE("Printable"),
  DEBUG("Debug"),
  CLONE("Clone"),
  DEFAULT("Default"),
  SENDABLE("Sendable"),
  VALUE("Value");

  private final String traitName;

  Structural(String traitName) {
    this.traitName = traitName;
  }

  public String traitName() {
    return traitName;
  }

  public static @Nullable Structural named(String name) {
    for (Structural trait : values()) {
      if (trait.traitName.equals(name)) {
        return trait;
      }
    }
    return null;
  }
}
