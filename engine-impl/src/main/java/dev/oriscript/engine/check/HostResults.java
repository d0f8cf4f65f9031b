package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.host.Property;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides whether a script's own type can leave as the Java type that the host declared. */
final class HostResults {
  private final Set<List<Type>> assumed = new HashSet<>();

  private HostResults() {}

  static boolean converts(Type from, Type to) {
    return new HostResults().fits(Types.resolve(from), Types.resolve(to));
  }

  private boolean fits(Type from, Type to) {
    if (from.equals(to)
        || Types.is(to, Types.ANY)
        || Types.isUnknown(from)
        || Types.is(from, Types.NEVER)
        || !assumed.add(List.of(from, to))) {
      return true;
    }
    if (!(from instanceof Type.Named source) || !(to instanceof Type.Named target)) {
      return false;
    }
    if (assumed.size() > 1
        && (Types.is(from, Types.ANY)
            || (Types.is(from, Types.INT)
                && (Types.is(to, Types.FLOAT) || Types.is(to, Types.DECIMAL))))) {
      return true;
    }
    if (source.def() == target.def() && source.def().span == null) {
      return IntStream.range(0, source.arguments().size())
          .allMatch(i -> fits(source.argument(i), target.argument(i)));
    }
    if (target.def() == Types.OPTION) {
      return fits(from, target.argument(0));
    }
    if (target.def() == Types.LIST) {
      Type element = Iteration.elementOf(source);
      return Types.asTuple(source) != null
          ? source.arguments().stream().allMatch(field -> fits(field, target.argument(0)))
          : !Types.is(element, Types.ERROR) && fits(element, target.argument(0));
    }
    if (target.def() == Types.MAP
        && source.def().kind == TypeDef.Kind.STRUCT
        && source.def().span != null) {
      return fits(Types.STR, target.argument(0))
          && Types.fieldTypes(source, 0).stream()
              .allMatch(field -> fits(field, target.argument(1)));
    }
    HostClass host = target.def().hostClass;
    if (host == null || source.def().span == null) {
      return false;
    }
    if (source.def().kind == TypeDef.Kind.STRUCT) {
      return host.javaClass().isRecord() && hasFields(source, 0, host.properties());
    }
    return source.def().kind == TypeDef.Kind.SUM
        && source.def().variants.stream()
            .allMatch(
                variant ->
                    host.variants().stream()
                        .anyMatch(
                            other ->
                                same(variant.name(), other.name())
                                    && hasFields(source, variant.tag(), other.properties())));
  }

  private boolean hasFields(Type.Named source, int tag, List<Property> properties) {
    List<String> names = source.def().variants.get(tag).fieldNames();
    List<Type> types = Types.fieldTypes(source, tag);
    for (int position = 0; position < properties.size(); position++) {
      Property property = properties.get(position);
      Type wanted = HostTypes.of(property.type());
      String unnamed = Integer.toString(position);
      int index =
          IntStream.range(0, names.size())
              .filter(i -> same(names.get(i), property.name()) || names.get(i).equals(unnamed))
              .findFirst()
              .orElse(-1);
      if (index < 0 ? Types.as(wanted, Types.OPTION) == null : !fits(types.get(index), wanted)) {
        return false;
      }
    }
    return true;
  }

  private static boolean same(String one, String other) {
    return one.replace("_", "").equalsIgnoreCase(other.replace("_", ""));
  }
}
