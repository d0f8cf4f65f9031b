package dev.oriscript.engine.runtime;

/**
 * An immutable object of the library, such as a regular expression. Scripts compare it by {@code
 * equals} and {@code hashCode}, and order it if it is {@link Comparable} to its own class.
 */
public interface NativeValue {
  /** The type as a script writes it. */
  String typeName();

  /** What {@code to_str()} gives. */
  String display();

  /** What {@code debug()} gives. */
  default String debug() {
    return display();
  }
}
