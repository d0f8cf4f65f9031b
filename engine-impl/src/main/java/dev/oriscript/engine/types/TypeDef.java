package dev.oriscript.engine.types;

import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type's declaration, known by its identity. The checker fills it in, and then it stays as it is.
 */
public final class TypeDef implements Symbol {
  /** What its values are made of. */
  public enum Kind {
    /** Java values that only built-ins look into. */
    NATIVE,
    STRUCT,
    NEWTYPE,
    SUM,
    TUPLE,
    /** A record, bean, enum or sealed interface of the host. */
    HOST,
    /** The result of a function that says {@code impl Trait}. */
    OPAQUE
  }

  /** A field of a struct or variant. */
  public record Field(String name, Type type) {}

  /** A way to build a value. A struct has just one. */
  public record Variant(TypeDef owner, String name, int tag, List<Field> fields) {
    public int indexOf(String field) {
      for (int i = 0; i < fields.size(); i++) {
        if (fields.get(i).name().equals(field)) {
          return i;
        }
      }
      return -1;
    }

    public List<String> fieldNames() {
      return fields.stream().map(Field::name).toList();
    }
  }

  public final String name;

  /** Where it is declared; null if it is built in or the host's. */
  public final @Nullable Span span;

  public Kind kind;
  public Generics generics = Generics.NONE;
  public final List<Variant> variants = new ArrayList<>(0);
  public final Set<Structural> derives = java.util.EnumSet.noneOf(Structural.class);

  /** Where its variants are named, and their fields as {@code Variant.field}. */
  public final Map<String, Span> memberSpans = new HashMap<>(0);

  /** The library file with the methods of a built-in type. */
  public @Nullable String methodsFile;

  public @Nullable HostClass hostClass;

  /** The class of the values of a native type that the library declares. */
  public @Nullable Class<?> nativeClass;

  /** What an opaque type promises. */
  public List<TraitRef> promised = List.of();

  /** What an opaque type hides. */
  public @Nullable Type hidden;

  public TypeDef(String name, Kind kind, @Nullable Span span) {
    this.name = name;
    this.kind = kind;
    this.span = span;
  }

  public Type.Named of(Type... arguments) {
    return new Type.Named(this, List.of(arguments));
  }

  /** The type with its own parameters as arguments. */
  public Type.Named self() {
    return new Type.Named(this, List.copyOf(generics.parameters()));
  }

  public Variant addVariant(String variantName, List<Field> fields) {
    Variant variant = new Variant(this, variantName, variants.size(), List.copyOf(fields));
    variants.add(variant);
    return variant;
  }

  public @Nullable Variant variant(String variantName) {
    for (Variant variant : variants) {
      if (variant.name().equals(variantName)) {
        return variant;
      }
    }
    return null;
  }

  public boolean isStruct() {
    return kind == Kind.STRUCT || kind == Kind.NEWTYPE || kind == Kind.TUPLE;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Whether its values are variants: those of a sum type, or the constants of a native enum. */
  public boolean hasVariants() {
    return kind == Kind.SUM || (kind == Kind.NATIVE && !variants.isEmpty());
  }
}
