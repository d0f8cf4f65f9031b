package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fields of whatever a struct, record or variant can be built from, found by either spelling.
 */
abstract class Fields {
  private static final Absent MISSING = new Absent("", true);

  private static final Fields NONE =
      new Fields() {
        @Override
        Object get(String name, int position) {
          return MISSING;
        }
      };

  /** The field as an {@code Any}, which is {@link Absent} if there is none. */
  abstract Object get(String name, int position);

  /** The fields of a struct, variant, map, record or bean; null for any other value. */
  static @Nullable Fields of(Run run, HostModel model, Object value) {
    if (value instanceof OriMap map) {
      return ofMap(run, map);
    }
    if (value instanceof Data data) {
      return Descriptions.isLibraryData(data) || data.shape.form() == Shape.Form.TUPLE
          ? null
          : ofData(data);
    }
    if (!Descriptions.isHostObject(value) || value instanceof Enum) {
      return null;
    }
    HostClass type = model.classOfValue(value);
    if (type.isOpaque()) {
      return null;
    }
    return new Fields() {
      @Override
      Object get(String name, int position) {
        Property property = type.property(name);
        return property == null ? MISSING : property.readAny(value);
      }
    };
  }

  private static Fields ofMap(Run run, OriMap map) {
    return new Fields() {
      @Override
      Object get(String name, int position) {
        Object found = map.get(run, name);
        found = found != null ? found : map.get(run, Names.camel(name));
        found = found != null ? found : map.get(run, Names.snake(name));
        return found == null ? MISSING : found;
      }
    };
  }

  static Fields ofData(Data data) {
    List<String> names = data.shape.fields();
    boolean unnamed = data.shape.form() == Shape.Form.NEWTYPE || names.contains("0");
    return new Fields() {
      @Override
      Object get(String name, int position) {
        int index = names.indexOf(name);
        for (int i = 0; index < 0 && i < names.size(); i++) {
          index = Names.matches(names.get(i), name) ? i : -1;
        }
        index = index < 0 && unnamed && position < names.size() ? position : index;
        return index < 0 ? MISSING : data.get(index);
      }
    };
  }

  /** A variant by its name, wherever it came from. */
  static final class Tagged {
    final String name;
    final Fields fields;

    Tagged(String name, Fields fields) {
      this.name = name;
      this.fields = fields;
    }

    /** Its place among the names, where {@code GOLD_PLUS} may be {@code GoldPlus}; or -1. */
    int among(List<String> names) {
      int index = names.indexOf(name);
      if (index >= 0) {
        return index;
      }
      String plain = name.replace("_", "");
      for (int i = 0; i < names.size(); i++) {
        if (names.get(i).replace("_", "").equalsIgnoreCase(plain)) {
          if (index >= 0) {
            return -1;
          }
          index = i;
        }
      }
      return index;
    }
  }

  /**
   * Reads a name, an enum constant, a variant, a record or the JSON form; null for anything else.
   */
  static @Nullable Tagged tagged(Run run, HostModel model, Object value) {
    if (Text.isText(value)) {
      Cost.scan(run, Text.length(value));
      return new Tagged(Text.flat(value), NONE);
    }
    if (value instanceof OriMap map) {
      if (map.size() != 1 || !Text.isText(map.keys().get(0))) {
        return null;
      }
      Cost.scan(run, Text.length(map.keys().get(0)));
      Fields fields = of(run, model, map.values().get(0));
      return fields == null ? null : new Tagged(Text.flat(map.keys().get(0)), fields);
    }
    if (value instanceof Enum<?> constant) {
      return Descriptions.isHostObject(value) ? new Tagged(constant.name(), NONE) : null;
    }
    Fields fields = value instanceof Data || value instanceof Record ? of(run, model, value) : null;
    if (fields == null) {
      return null;
    }
    return new Tagged(
        value instanceof Data data ? data.shape.name() : Names.of(value.getClass()), fields);
  }
}
