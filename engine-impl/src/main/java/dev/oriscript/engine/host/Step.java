package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.source.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a path on {@code Any}. It is a record so that the JIT compiler trusts its fields.
 *
 * @param absent what the step gives for null
 * @param missing what it gives for a missing key, or null if that is an error
 */
record Step(HostModel model, Absent absent, @Nullable Absent missing) {
  private static final int MOST_KEYS_SUGGESTED = 200;

  Step(HostModel model, String path, boolean lenient) {
    this(model, new Absent(path, false), lenient ? new Absent(path, true) : null);
  }

  /** A Java value that the step has read. */
  Object found(@Nullable Object value) {
    return value == null ? absent : model.toAny(value);
  }

  Object field(Run run, Object from, String name) {
    Object target = from;
    while (target instanceof Data data
        && (data.shape == Shapes.SOME || data.shape == Shapes.OBJECT)) {
      target = data.first;
    }
    if (target instanceof OriMap map) {
      return entry(run, map, name);
    }
    if (Dynamics.isNone(target)) {
      return past(target);
    }
    Object part = TimeFields.read(target, name);
    if (part != null) {
      return part;
    }
    if (Descriptions.isHostObject(target)) {
      return found(property(target, name).readJava(target));
    }
    if (target instanceof Data data && !Descriptions.isLibraryData(data)) {
      return located(data.get(indexOf(data, name)));
    }
    if (target instanceof OriError error && name.equals("message")) {
      return error.message();
    }
    boolean sized = target instanceof OriList || target instanceof OriSet || Text.isText(target);
    throw new Panic(
        Errors.NO_FIELD,
        Descriptions.type(target) + " has no field `" + name + "`",
        sized && List.of("len", "length", "size", "count").contains(name)
            ? "call `.len()`."
            : null);
  }

  static int indexOf(Data data, String name) {
    int index = data.shape.fields().indexOf(name);
    if (index < 0) {
      throw new Panic(
          Errors.NO_FIELD,
          (data.shape.form() == Shape.Form.TUPLE
                  ? Descriptions.of(data)
                  : "`" + data.shape.name() + "`")
              + " has no field `"
              + name
              + "`",
          Names.advice(name, data.shape.fields(), "fields"));
    }
    return index;
  }

  Property property(Object target, String name) {
    HostClass type = model.classOfValue(target);
    Property property = type.property(name);
    if (property != null) {
      return property;
    }
    if (type.isOpaque() || model.exposure.withholds(type.javaClass(), name)) {
      throw new Panic(
          Errors.OPAQUE,
          "scripts cannot read `" + name + "` of " + Descriptions.article(type.name()),
          type.isOpaque() ? type.whyOpaque() : Exposure.untrustedAdvice(type.javaClass()));
    }
    String getter = Names.ofGetter(Names.camel(name));
    Property meant = getter == null ? null : type.property(getter);
    throw new Panic(
        Errors.NO_FIELD,
        "`" + type.name() + "` has no field `" + name + "`",
        meant != null
            ? "did you mean `" + meant.name() + "`?"
            : Names.advice(name, type.propertyNames(), "fields"));
  }

  Object entry(Run run, OriMap map, Object key) {
    Object value = map.get(run, key);
    if (value != null) {
      return located(value);
    }
    if (missing != null) {
      return missing;
    }
    throw missingKey(run, map, key);
  }

  private Panic missingKey(Run run, OriMap map, Object key) {
    Panic plain = new Absent(absent.path(), true).failure();
    if (!Text.isText(key) || map.size() > MOST_KEYS_SUGGESTED) {
      return plain;
    }
    run.charge(map.size());
    Cost.scan(run, Text.length(key));
    List<String> keys = new ArrayList<>();
    for (Object each : map.keys()) {
      if (each instanceof String name && name.length() <= MOST_KEYS_SUGGESTED) {
        keys.add(name);
      }
    }
    String nearest = Spelling.nearest(Text.flat(key), keys);
    return nearest == null
        ? plain
        : new Panic(Errors.ABSENT, plain.getMessage(), "did you mean `" + nearest + "`?");
  }

  Object index(Run run, Object from, Object key) {
    Object target = from;
    while (target instanceof Data data
        && (data.shape == Shapes.SOME || data.shape == Shapes.OBJECT)) {
      target = data.first;
    }
    if (Dynamics.isNone(target)) {
      return past(target);
    }
    if (key instanceof Absent) {
      return past(key);
    }
    if (target instanceof OriMap map) {
      return entry(run, map, key);
    }
    if (target instanceof OriList list) {
      return located(list.get(position(key, list.size())));
    }
    if (Text.isText(target)) {
      int offset = Text.offset(run, target, position(key, Text.charCount(run, target)));
      return Character.toString(Text.codePointAt(target, offset));
    }
    if (target instanceof Data data && data.shape.form() == Shape.Form.TUPLE) {
      return located(data.get(position(key, data.size())));
    }
    if (Text.isText(key) && (target instanceof Data || Descriptions.isHostObject(target))) {
      Cost.scan(run, Text.length(key));
      return field(run, target, Text.flat(key));
    }
    throw new Panic(
        Errors.OPERAND,
        Descriptions.type(target) + " cannot be indexed by " + Descriptions.type(key),
        target instanceof OriSet ? "ask `.contains(value:)`, or index its `.to_list()`." : null);
  }

  static int position(Object key, int size) {
    Long boxed = Scalars.toInt(key);
    if (boxed == null) {
      throw new Misfit("an `int`", key, null).panic("the index");
    }
    long index = boxed;
    if (index < 0 || index >= size) {
      throw new Panic("index " + index + " out of bounds for length " + size);
    }
    return (int) index;
  }

  /** A null inside a collection learns its path here. */
  private Object located(Object value) {
    return value instanceof Absent ? absent : value;
  }

  /** A step from null or {@code None}. */
  private Object past(Object nothing) {
    if (missing != null) {
      return nothing instanceof Absent ? nothing : absent;
    }
    if (nothing instanceof Absent origin && !origin.path().isEmpty()) {
      throw origin.failure();
    }
    throw new Panic(
        Errors.ABSENT,
        "`" + absent.path() + "` is read from " + (nothing instanceof Absent ? "null" : "`None`"),
        "give it a fallback, as in `" + absent.path() + " ?? ...`.");
  }
}
