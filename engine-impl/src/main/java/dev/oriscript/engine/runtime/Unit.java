package dev.oriscript.engine.runtime;

/** The one value of type {@code void}. */
public enum Unit {
  VALUE
}
