package dev.oriscript.engine.types;

import dev.oriscript.engine.source.Problem;
import dev.oriscript.engine.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A function, method, test or constant, known by its identity. The checker fills it in; a library
 * function's body is checked when it is first asked for.
 */
public final class FunctionDef implements Symbol {
  /** A declared parameter. A variadic one has the type of its list. */
  public record Parameter(
      String name, Type type, @Nullable FunctionDef fallback, boolean variadic) {
    public static Parameter of(String name, Type type) {
      return new Parameter(name, type, null, false);
    }
  }

  /**
   * The checked code.
   *
   * @param parameters the declared ones, then one for each capability that is no marker
   * @param memo holds the table of {@code recurse(memo: true)}
   */
  public record Code(List<Local> parameters, Expr body, @Nullable Local memo) {}

  /** Fills in what takes checking the body to know. Does nothing a second time. */
  public interface Completer {
    void complete(FunctionDef function);
  }

  public final String name;
  public final Span span;
  public Generics generics = Generics.NONE;

  /** How many of the type parameters are those of the enclosing impl or trait. */
  public int outerParameters;

  /** With {@code self} first, if it has one. */
  public List<Parameter> parameters = List.of();

  public boolean hasSelf;

  /** Null until it is inferred. */
  public @Nullable Type result;

  /** The parts of an inferred result that nothing fixes. No value has such a type. */
  public List<Type.Parameter> loose = List.of();

  public List<Capability> uses = List.of();

  /** Evaluated once in a run, and named without a call. */
  public boolean constant;

  /** Read like a field. */
  public boolean field;

  /** Seen only by the library. */
  public boolean hidden;

  /** Whether its final {@code self} goes back to the caller, in a tuple with its result. */
  public boolean mutating;

  /** For a trait's method: whether any implementation is mutating, once it is classified. */
  public boolean storesSelf;

  public boolean classified;
  public boolean hasBody;

  /** The trait that declares it. */
  public @Nullable TraitDef trait;

  public List<String> otherNames = List.of();

  /** Other argument names, each with the parameter it stands for. */
  public Map<String, String> aliases = Map.of();

  /** The Java method of a native, as {@code Class.method}. */
  public @Nullable String nativeName;

  /** What runs it, if it is a host's pattern over the elements of a list. */
  public @Nullable Object stage;

  public String docs = "";

  /** Its errors, which keep it from running. */
  public final List<Problem> errors = new ArrayList<>(0);

  public @Nullable Completer completer;
  public volatile @Nullable Code code;

  public FunctionDef(String name, Span span) {
    this.name = name;
    this.span = span;
  }

  public boolean isLibrary() {
    return span.source().isLibrary();
  }

  /** The checked code, or null if it has none or is being checked. */
  public @Nullable Code completed() {
    if (code == null && completer != null) {
      completer.complete(this);
    }
    return code;
  }

  public List<Type> parameterTypes() {
    List<Type> types = new ArrayList<>();
    for (Parameter parameter : parameters) {
      types.add(parameter.type());
    }
    return types;
  }

  /** The declared result, which every native and trait method has. */
  public Type declaredResult() {
    return result == null ? Types.ERROR : result;
  }

  @Override
  public String toString() {
    return name;
  }
}
