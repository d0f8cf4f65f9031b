package dev.oriscript.engine.reference;

import java.util.List;

/**
 * One public declaration.
 *
 * @param owner the name of the type or trait that has this member, or empty for a module's own item
 * @param otherNames the other names by which it can be called
 * @param signature the declaration on one line, without {@code pub}, attributes or a body
 * @param doc its comment in Markdown, without the examples
 * @param examples expressions that are true where the module's items are imported
 */
public record Item(
    Kind kind,
    String owner,
    String name,
    List<String> otherNames,
    String signature,
    String doc,
    List<String> examples) {

  /** What is declared. */
  public enum Kind {
    TYPE,
    TRAIT,
    CONSTANT,
    /** A function, or a method if it has an owner. */
    FUNCTION,
    /** A member that is read without parentheses. */
    FIELD
  }

  /** Such as {@code str.trim}, or {@code print}. */
  public String qualifiedName() {
    return owner.isEmpty() ? name : owner + "." + name;
  }
}
