package dev.oriscript.engine.runtime;

/**
 * Java's null, or a missing name or key, as a value of type {@code Any}. It equals {@code None},
 * and whatever needs a real value fails with the path that it was read from.
 */
public record Absent(String path, boolean missing) {
  /** A null whose origin is not known, such as an element of a list. */
  public static final Absent NULL = new Absent("", false);

  public Panic failure() {
    String subject = path.isEmpty() ? "the value" : "`" + path + "`";
    return new Panic(
        "E6010",
        subject + (missing ? " is missing" : " is null"),
        "give it a fallback, as in `" + (path.isEmpty() ? "value" : path) + " ?? ...`.");
  }
}
