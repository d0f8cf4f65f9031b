package dev.oriscript.engine.types;

import dev.oriscript.engine.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A trait's declaration, known by its identity. */
public final class TraitDef implements Symbol {
  /** An associated type. */
  public record Associated(List<TraitRef> bounds, @Nullable Type fallback) {}

  public final String name;
  public final Span span;
  public final Type.Parameter self = new Type.Parameter("Self");

  /** Whether it is a standard capability or one of the host's, which a mock may serve in part. */
  public boolean standard;

  public Generics generics = Generics.NONE;
  public final List<TraitRef> supertraits = new ArrayList<>(0);
  public final Map<String, Associated> associated = new LinkedHashMap<>();

  /** Their type parameters are {@code Self}, then the trait's, then their own. */
  public final Map<String, FunctionDef> methods = new LinkedHashMap<>();

  /** The defaults that it gives to methods of its supertraits. */
  public final Map<String, FunctionDef> overrides = new LinkedHashMap<>();

  /** The library's own implementations of a library trait. */
  public final List<Impl> libraryImpls = new java.util.concurrent.CopyOnWriteArrayList<>();

  public TraitDef(String name, Span span) {
    this.name = name;
    this.span = span;
  }

  public boolean isLibrary() {
    return span.source().isLibrary();
  }

  public @Nullable Structural structural() {
    return isLibrary() ? Structural.named(name) : null;
  }

  /** The trait with its own parameters as arguments. */
  public TraitRef ref() {
    return new TraitRef(this, List.copyOf(generics.parameters()));
  }

  /** One of its own methods, by any of its names. */
  public @Nullable FunctionDef method(String methodName) {
    FunctionDef found = methods.get(methodName);
    if (found == null) {
      for (FunctionDef method : methods.values()) {
        if (method.otherNames.contains(methodName)) {
          return method;
        }
      }
    }
    return found;
  }

  @Override
  public String toString() {
    return name;
  }
}
