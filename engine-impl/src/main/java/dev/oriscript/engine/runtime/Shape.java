package dev.oriscript.engine.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Data} is: one struct, tuple size or variant. */
public final class Shape {
  /** How its values are written. */
  public enum Form {
    STRUCT,
    /** A struct whose one field is {@code inner}. */
    NEWTYPE,
    VARIANT,
    TUPLE
  }

  /**
   * The script's own implementations of the traits that built-ins call, each taking {@code self}
   * first. Where one is null, values are treated field by field. Filled in before the first run.
   */
  public static final class Hooks {
    public @Nullable Fn equals;

    /** Gives an {@code Ordering}. */
    public @Nullable Fn compare;

    public @Nullable Fn hash;
    public @Nullable Fn toStr;
    public @Nullable Fn debug;
    public @Nullable Fn clone;
  }

  /** The variant's position in its type, or 0. */
  public final int tag;

  private final Form form;
  private final Object declaration;
  private final Object type;
  private final String typeName;
  private final String name;
  private final List<String> fields;
  private final Hooks hooks;
  private final @Nullable FlatLayout layout;

  /**
   * Describes a constructor.
   *
   * @param declaration equal for all shapes of one declared type
   * @param type equal for those that also have the same type arguments, even across programs
   * @param fields the names; an unnamed field is called by its position
   */
  public Shape(
      Form form,
      Object declaration,
      Object type,
      String typeName,
      String name,
      int tag,
      List<String> fields,
      Hooks hooks) {
    this(form, declaration, type, typeName, name, tag, fields, hooks, null);
  }

  /** The same for values that are {@link Flat}, unless the layout is null. */
  public Shape(
      Form form,
      Object declaration,
      Object type,
      String typeName,
      String name,
      int tag,
      List<String> fields,
      Hooks hooks,
      @Nullable FlatLayout layout) {
    this.layout = layout;
    this.form = form;
    this.declaration = declaration;
    this.type = type;
    this.typeName = typeName;
    this.name = name;
    this.tag = tag;
    this.fields = List.copyOf(fields);
    this.hooks = hooks;
  }

  public Form form() {
    return form;
  }

  public Object declaration() {
    return declaration;
  }

  public Object type() {
    return type;
  }

  public String typeName() {
    return typeName;
  }

  public String name() {
    return name;
  }

  public List<String> fields() {
    return fields;
  }

  public @Nullable FlatLayout layout() {
    return layout;
  }

  public Hooks hooks() {
    return hooks;
  }
}
