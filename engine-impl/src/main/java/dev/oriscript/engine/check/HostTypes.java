package dev.oriscript.engine.check;

import dev.oriscript.engine.host.HostClass;
import dev.oriscript.engine.host.HostType;
import dev.oriscript.engine.types.Structural;
import dev.oriscript.engine.types.Type;
import dev.oriscript.engine.types.TypeDef;
import dev.oriscript.engine.types.Types;
import java.lang.ref.WeakReference;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The Ori types of the host's Java types. */
public final class HostTypes {
  /** One declaration for each class, for as long as some script knows it. */
  private static final Map<HostClass, WeakReference<TypeDef>> DEFS = new WeakHashMap<>();

  private HostTypes() {}

  static Type of(HostType type) {
    if (type instanceof HostType.Simple simple) {
      return switch (simple) {
        case INT -> Types.INT;
        case FLOAT -> Types.FLOAT;
        case DECIMAL -> Types.DECIMAL;
        case BOOL -> Types.BOOL;
        case CHAR -> Types.CHAR;
        case STR -> Types.STR;
        case BYTES -> Types.list(Types.BYTE);
        case DURATION -> Types.DURATION;
        case VOID -> Types.VOID;
        case ERROR -> Types.FAULT;
        case ANY -> Types.ANY;
      };
    } else if (type instanceof HostType.ListOf list) {
      return Types.list(of(list.element()));
    } else if (type instanceof HostType.SetOf set) {
      return Types.SET.of(of(set.element()));
    } else if (type instanceof HostType.MapOf map) {
      return Types.MAP.of(of(map.key()), of(map.value()));
    } else if (type instanceof HostType.OptionOf option) {
      return Types.option(of(option.element()));
    } else if (type instanceof HostType.ResultOf result) {
      return Types.RESULT.of(of(result.value()), of(result.error()));
    } else if (type instanceof HostType.Time time) {
      Namespace module = Library.module("std.time");
      return module != null && module.type(timeName(time.javaClass())) instanceof TypeDef def
          ? def.of()
          : Types.ANY;
    }
    return defOf(((HostType.Named) type).hostClass()).of();
  }

  private static String timeName(Class<?> type) {
    Map<Class<?>, String> names =
        Map.of(
            Instant.class, "Instant",
            LocalDate.class, "Date",
            LocalTime.class, "Time",
            ZoneId.class, "Timezone",
            DayOfWeek.class, "Weekday");
    return names.getOrDefault(type, "DateTime");
  }

  static TypeDef defOf(HostClass host) {
    synchronized (DEFS) {
      WeakReference<TypeDef> known = DEFS.get(host);
      TypeDef def = known == null ? null : known.get();
      if (def == null) {
        def = new TypeDef(host.name(), TypeDef.Kind.HOST, null);
        def.hostClass = host;
        Collections.addAll(
            def.derives,
            Structural.EQ,
            Structural.HASHABLE,
            Structural.PRINTABLE,
            Structural.DEBUG,
            Structural.CLONE);
        if (host.javaClass().isEnum()) {
          def.derives.add(Structural.COMPARABLE);
        }
        DEFS.put(host, new WeakReference<>(def));
      }
      return def;
    }
  }

  static @Nullable HostClass classOf(@Nullable Type type) {
    return type != null && Types.head(type) instanceof Type.Named named
        ? named.def().hostClass
        : null;
  }
}
