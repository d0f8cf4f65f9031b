package dev.oriscript.engine.embed;

/** What a host may call an input. */
public final class InputNames {
  private InputNames() {}

  /** Whether the text has the form of a name in a script. */
  public static boolean isValid(String name) {
    return !name.isEmpty()
        && !Character.isDigit(name.codePointAt(0))
        && name.codePoints().allMatch(c -> c == '_' || Character.isLetterOrDigit(c));
  }
}
