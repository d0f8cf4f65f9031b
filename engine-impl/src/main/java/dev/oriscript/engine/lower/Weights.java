package dev.oriscript.engine.lower;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.types.Structural;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides where the memory of structs, tuples, variants and lambdas is charged.
 *
 * <p>A <em>light</em> value has a small size that its type fixes. Making one is free, as making a
 * number is, and whatever stores it pays for it. Any other could grow without bound, by holding one
 * of its own kind, and is paid for where it is made.
 */
final class Weights {
  static final long ITERATOR = 128;

  private static final long HEAVY = -1;
  private static final long MOST_LIGHT = 256;
  private static final long HEADER = 32;
  private static final long NUMBER = 16;
  private static final long DECIMAL = 48;
  private static final int DEEPEST = 16;

  private final Lowering program;
  private final Map<Type, Long> known = new HashMap<>();
  private final Map<Type, Boolean> flat = new HashMap<>();
  private final List<Type> open = new ArrayList<>();

  Weights(Lowering program) {
    this.program = program;
  }

  /** The bytes that a holder of a value pays for. */
  long stored(Type type) {
    return Math.max(0, weight(type));
  }

  /** The same for a field. Many small values, such as a range or a date, are free to make. */
  private long field(Type type) {
    return Math.max(Cost.ELEMENT, stored(type));
  }

  /** The same for an element of a collection, whose own charge covers a number. */
  long element(Type type) {
    return Math.max(0, stored(type) - NUMBER);
  }

  /** The bytes to pay for making a value from fields or captures of these types. */
  long made(Type type, List<Type> parts) {
    boolean data = isData(type);
    if (data
        && (weight(type) != HEAVY
            || Types.itemOf(type) != null
            || Types.as(type, Types.STEP) != null)) {
      return 0;
    }
    long bytes = HEADER + 4L * parts.size();
    for (Type part : parts) {
      bytes += field(part);
    }
    return bytes;
  }

  /** Whether a value of the type holds on to nothing that has been charged. */
  boolean isFlat(Type type) {
    if (!isData(type) || weight(type) == HEAVY) {
      return type instanceof Type.Named named
          && named.def().span == null
          && named.def().hostClass == null
          && named.def().derives.contains(Structural.VALUE)
          && named.arguments().isEmpty();
    }
    Boolean answer = flat.get(type);
    if (answer == null) {
      answer =
          ((Type.Named) type)
              .def().variants.stream()
                  .allMatch(
                      variant ->
                          fields((Type.Named) type, variant).stream().allMatch(this::isFlat));
      flat.put(type, answer);
    }
    return answer;
  }

  private static boolean isData(Type type) {
    return type instanceof Type.Named named
        && !named.def().variants.isEmpty()
        && named.def().kind != TypeDef.Kind.NATIVE;
  }

  private List<Type> fields(Type.Named type, TypeDef.Variant variant) {
    return Types.each(
        Types.fieldTypes(type, variant.tag()), field -> program.concrete(field, Map.of()));
  }

  private long weight(Type type) {
    if (!isData(type)) {
      return Types.is(type, Types.DECIMAL)
          ? DECIMAL
          : Types.is(type, Types.INT)
                  || Types.is(type, Types.FLOAT)
                  || Types.is(type, Types.DURATION)
              ? NUMBER
              : 0;
    }
    Long weight = known.get(type);
    if (weight != null) {
      return weight;
    }
    if (open.contains(type) || open.size() == DEEPEST) {
      // Every type on the way is charged where it is made, so that no cycle is free.
      open.subList(Math.max(0, open.indexOf(type)), open.size())
          .forEach(each -> known.put(each, HEAVY));
      return HEAVY;
    }
    program.spendEffort();
    open.add(type);
    long most = 0;
    for (TypeDef.Variant variant : ((Type.Named) type).def().variants) {
      most = Math.max(most, weight(fields((Type.Named) type, variant)));
    }
    open.remove(open.size() - 1);
    known.putIfAbsent(type, most > MOST_LIGHT ? HEAVY : most);
    return requireNonNull(known.get(type));
  }

  private long weight(List<Type> fields) {
    long bytes = fields.isEmpty() ? 0 : HEADER + (fields.size() > 3 ? 4L * fields.size() : 0);
    for (Type field : fields) {
      boolean anything = !(field instanceof Type.Named) || Types.is(field, Types.ANY);
      bytes += anything ? MOST_LIGHT : field(field);
    }
    return bytes;
  }
}
