package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Conversion;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shapes;
import java.util.List;
import java.util.StringJoiner;

/** The conversions to the built-in types that hold other values. */
@SuppressWarnings("ReferenceEquality") // A part that comes back as the same object is not copied.
final class Containers {
  private Containers() {}

  /** The converted elements: the same list, if none of them changed. */
  private static OriList each(Run run, OriList list, Conversion element, int depth) {
    if (element == Conversions.ANY) {
      return list;
    }
    run.checkNesting(depth + 1);
    int size = list.size();
    Object[] changed = null;
    for (int i = 0; i < size; i++) {
      run.step();
      Object before = list.get(i);
      Object after;
      try {
        after = Fitting.fit(element, run, before, depth + 1);
      } catch (Misfit misfit) {
        throw misfit.atIndex(i);
      }
      if (after != before && changed == null) {
        Cost.elements(run, size);
        changed = list.toArray();
      }
      if (changed != null) {
        changed[i] = after;
      }
    }
    return changed == null ? list : OriList.of(changed);
  }

  /** A variant of one field, with that field converted. */
  private static Object inside(Run run, Data data, Conversion field, int depth) {
    run.checkNesting(depth + 1);
    Object after = Fitting.fit(field, run, data.first, depth + 1);
    if (after == data.first) {
      return data;
    }
    run.allocate(Fitting.DATA_BYTES);
    return Data.of(data.shape, after);
  }

  static String names(List<Conversion> conversions) {
    StringJoiner names = new StringJoiner(", ", "(", ")");
    for (Conversion conversion : conversions) {
      names.add(conversion.typeName());
    }
    return names.toString();
  }

  static final class ToList extends Fitting {
    private final Conversion element;

    ToList(Conversion element) {
      super("[" + element.typeName() + "]");
      this.element = element;
    }

    @Override
    Object fit(Run run, Object value, int depth) {
      if (value instanceof OriList list) {
        return each(run, list, element, depth);
      }
      throw misfit(value);
    }
  }

  static final class ToSet extends Fitting {
    private final Conversion element;

    ToSet(Conversion element) {
      super("Set<" + element.typeName() + ">");
      this.element = element;
    }

    @Override
    Object fit(Run run, Object value, int depth) {
      if (value instanceof OriList list) {
        return OriSet.copyOf(run, each(run, list, element, depth));
      }
      if (!(value instanceof OriSet set)) {
        throw misfit(value);
      }
      if (element == Conversions.ANY) {
        return set;
      }
      run.charge(set.size());
      OriList before = set.toList();
      OriList after = each(run, before, element, depth);
      return after == before ? set : OriSet.copyOf(run, after);
    }
  }

  static final class ToMap extends Fitting {
    private final Conversion keys;
    private final Conversion values;

    ToMap(Conversion keys, Conversion values) {
      super("{" + keys.typeName() + ": " + values.typeName() + "}");
      this.keys = keys;
      this.values = values;
    }

    @Override
    Object fit(Run run, Object value, int depth) {
      if (!(value instanceof OriMap map)) {
        throw misfit(value);
      }
      if (keys == Conversions.ANY && values == Conversions.ANY) {
        return map;
      }
      run.checkNesting(depth + 1);
      run.charge(map.size());
      OriList oldKeys = map.keys();
      OriList oldValues = map.values();
      Object owner = new Object();
      OriMap changed = null;
      for (int i = 0; i < oldKeys.size(); i++) {
        Object oldKey = oldKeys.get(i);
        Object oldValue = oldValues.get(i);
        Object newKey;
        Object newValue;
        try {
          // The keys of a JSON object are text, whatever they stand for.
          newKey = fit(keys, run, Conversions.parsed(run, keys, oldKey), depth + 1);
          newValue = fit(values, run, oldValue, depth + 1);
        } catch (Misfit misfit) {
          throw misfit.atKey(oldKey);
        }
        if (changed == null && (newKey != oldKey || newValue != oldValue)) {
          changed = OriMap.empty();
          for (int earlier = 0; earlier < i; earlier++) {
            changed = changed.insert(run, oldKeys.get(earlier), oldValues.get(earlier), owner);
          }
        }
        if (changed != null) {
          changed = changed.insert(run, newKey, newValue, owner);
        }
      }
      return changed == null ? map : changed;
    }
  }

  static final class ToOption extends Fitting {
    private final Conversion element;

    ToOption(Conversion element) {
      super("Option<" + element.typeName() + ">");
      this.element = element;
    }

    @Override
    Object fit(Run run, Object value, int depth) {
      if (Dynamics.isNone(value)) {
        return Data.NONE;
      }
      if (value instanceof Data data && data.shape == Shapes.SOME) {
        return inside(run, data, element, depth);
      }
      return Data.some(fit(element, run, value, depth));
    }
  }

  static final class ToResult extends Fitting {
    private final Conversion ok;
    private final Conversion error;
    private final Fitting fromJson;

    ToResult(Conversion ok, Conversion error) {
      super("Result<" + ok.typeName() + ", " + error.typeName() + ">");
      this.ok = ok;
      this.error = error;
      this.fromJson =
          new DataConversion(
              typeName(),
              List.of(Shapes.OK, Shapes.ERR),
              () -> List.of(List.of(ok), List.of(error)));
    }

    @Override
    Object fit(Run run, Object value, int depth) {
      if (value instanceof Data data && Dynamics.isResult(value)) {
        return inside(run, data, data.shape == Shapes.OK ? ok : error, depth);
      }
      if (value instanceof OriMap) {
        return fromJson.fit(run, value, depth);
      }
      throw misfit(value);
    }
  }

  static final class ToTuple extends Fitting {
    private final List<Conversion> elements;

    ToTuple(List<Conversion> elements) {
      super(names(elements));
      this.elements = List.copyOf(elements);
    }

    @Override
    Object fit(Run run, Object value, int depth) {
      boolean same = Dynamics.isTuple(value, elements.size());
      OriList given = same ? Dynamics.fieldsOf((Data) value) : null;
      if (value instanceof OriList list && list.size() == elements.size()) {
        given = list;
      }
      if (given == null) {
        throw misfit(value);
      }
      run.checkNesting(depth + 1);
      run.charge(elements.size());
      Object[] fields = given.toArray();
      for (int i = 0; i < fields.length; i++) {
        try {
          Object after = fit(elements.get(i), run, fields[i], depth + 1);
          same &= after == fields[i];
          fields[i] = after;
        } catch (Misfit misfit) {
          throw value instanceof Data ? misfit.inField(Integer.toString(i)) : misfit.atIndex(i);
        }
      }
      if (same) {
        return value;
      }
      run.allocate(DATA_BYTES + (long) Cost.ELEMENT * fields.length);
      return Data.tuple(fields);
    }
  }
}
