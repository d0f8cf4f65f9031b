package dev.oriscript.pattern;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A pattern of the host's. Implement one of the three shapes, {@link StagePattern}, {@link
 * FunctionPattern} or {@link AsyncPattern}, and add it with {@code Ori.Builder.pattern}, or list it
 * in {@code META-INF/services/dev.oriscript.pattern.PatternDefinition}. It must be thread-safe, and
 * describe itself the same way each time.
 *
 * <p>Types are written as in a script, such as {@code [T]} or {@code (T) -> bool}. Arguments arrive
 * as the Java values that a script's result would be, and the result is checked against its type.
 */
public interface PatternDefinition {
  /** What scripts call. No other pattern or built-in function may have it. */
  String name();

  /** The arguments, in the order in which they can be given without names. */
  List<PatternArgument> arguments();

  /** The type of the result. */
  String resultType();

  /** What it does, for signature files and so for editors. By default nothing. */
  default String doc() {
    return "";
  }

  /** The type parameters, with any bounds, such as {@code "T: Comparable"}. By default none. */
  default List<String> typeParameters() {
    return List.of();
  }

  /**
   * Checks a call beyond what the declared types say. By default it accepts all.
   *
   * @param argumentTypes by name, as they are at this call
   * @return what is wrong, which becomes a compile error
   */
  default Optional<String> typeCheck(Map<String, String> argumentTypes) {
    return Optional.empty();
  }

  /**
   * The interfaces of the capabilities that it needs. A script must declare them, and the host must
   * grant them: a pattern never sees a script's mock. By default none.
   */
  default Set<Class<?>> capabilities() {
    return Set.of();
  }

  /**
   * Whether this stage may run in one loop with the stage after it, and with one before it. Say so
   * only if it has no effects. The engine still fuses only where no script can tell.
   */
  default boolean canFuse(PatternDefinition next) {
    return false;
  }

  /**
   * One stage that does the work of this and the next, if there is a better one than both in a
   * loop. It is given the arguments of both by their names. The engine asks only where it fuses
   * them, their names differ, and the next takes no function.
   */
  default Optional<StagePattern> fuseWith(PatternDefinition next) {
    return Optional.empty();
  }
}
