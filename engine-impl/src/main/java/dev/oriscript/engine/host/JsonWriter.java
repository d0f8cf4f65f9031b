package dev.oriscript.engine.host;

import dev.oriscript.engine.library.Dates;
import dev.oriscript.engine.library.TimeTexts;
import dev.oriscript.engine.runtime.Cost;
import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.NativeValue;
import dev.oriscript.engine.runtime.Numeric;
import dev.oriscript.engine.runtime.OriByte;
import dev.oriscript.engine.runtime.OriChar;
import dev.oriscript.engine.runtime.OriError;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriSize;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Unit;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.temporal.Temporal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a value as JSON text, and pays for each piece before it is added. */
final class JsonWriter {
  /** A number that would need more zeros than this is written with an exponent. */
  private static final int MOST_ZEROS = 64;

  private final Run run;
  private final boolean pretty;
  private final StringBuilder out = new StringBuilder();

  private JsonWriter(Run run, boolean pretty) {
    this.run = run;
    this.pretty = pretty;
  }

  static String write(Run run, Object value, boolean pretty) {
    JsonWriter writer = new JsonWriter(run, pretty);
    try {
      writer.value(value, 0);
    } catch (Misfit misfit) {
      throw misfit.panic("the value");
    }
    return writer.out.toString();
  }

  private void value(Object value, int depth) {
    if (Depth.leavesStack(value, depth)) {
      Depth.deeper(
          run,
          () -> {
            valueHere(value, depth);
            return this;
          });
    } else {
      valueHere(value, depth);
    }
  }

  private void valueHere(Object given, int depth) {
    Object value = given;
    run.step();
    while (value instanceof Data data
        && (data.shape == Shapes.SOME
            || data.shape == Shapes.OBJECT
            || data.shape.form() == Shape.Form.NEWTYPE)) {
      run.step();
      value = data.first;
    }
    String bare = bare(value);
    String text = bare == null ? text(value) : null;
    if (bare != null) {
      append(bare);
    } else if (text != null) {
      quoted(text);
    } else if (value instanceof OriMap map) {
      run.charge(map.size());
      object(map.keys(), map.values(), depth);
    } else if (value instanceof OriError error) {
      object(
          OriList.of("message", "kind"), OriList.of(error.message(), error.kind().text()), depth);
    } else if (value instanceof Data data && data.shape != Shapes.ITERATOR) {
      data(data, depth);
    } else if (Descriptions.isHostObject(value)) {
      host(value, depth);
    } else {
      OriList elements = Sequences.elements(run, value);
      if (elements == null) {
        throw refusal(value, Sequences.isEndless(value) ? "give it an end." : null);
      }
      array(elements, depth);
    }
  }

  /** The JSON of a number, a bool or null. */
  private @Nullable String bare(Object value) {
    if (value instanceof Long || value instanceof Boolean || value instanceof OriByte) {
      return value.toString();
    }
    if (value instanceof Double number) {
      if (!Double.isFinite(number)) {
        throw refusal(value, null);
      }
      String digits = number == 0 ? Numeric.text(number) : decimal(Numeric.shortest(number));
      return digits.contains(".") || digits.contains("E") ? digits : digits + ".0";
    }
    if (value instanceof BigDecimal decimal) {
      return decimal(decimal);
    }
    return value == Unit.VALUE || Dynamics.isNone(value) ? "null" : null;
  }

  private String decimal(BigDecimal decimal) {
    if (Math.abs((long) decimal.scale()) <= MOST_ZEROS) {
      return Numeric.text(run, decimal);
    }
    Numeric.work(run, Numeric.digits(decimal));
    return decimal.toString();
  }

  /** The content of what is written as a JSON string. */
  private @Nullable String text(Object value) {
    if (Text.isText(value)) {
      return Text.flat(value);
    }
    if (value instanceof Temporal time && Kind.of(value.getClass()) == Kind.TIME) {
      return TimeTexts.iso(run, time);
    }
    if (value instanceof DayOfWeek day) {
      return Dates.weekdayName(day);
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof Data data) {
      return data.shape.form() == Shape.Form.VARIANT && data.size() == 0 ? data.shape.name() : null;
    }
    if (value instanceof NativeValue object) {
      return object.display();
    }
    Kind kind = Kind.of(value.getClass());
    return value instanceof OriChar
            || value instanceof OriSize
            || kind == Kind.TIME
            || kind == Kind.DURATION
        ? value.toString()
        : null;
  }

  private void data(Data data, int depth) {
    OriList values = Dynamics.fieldsOf(data);
    if (data.shape.form() == Shape.Form.TUPLE) {
      array(values, depth);
    } else {
      String tag = data.shape.form() == Shape.Form.VARIANT ? data.shape.name() : null;
      fields(tag, OriList.copyOf(data.shape.fields()), values, depth);
    }
  }

  private void host(Object object, int depth) {
    Map<String, Object> fields = run.host().fields(object);
    if (fields == null) {
      throw refusal(object, Descriptions.whyOpaque(HostModel.ofRun(run), object));
    }
    String tag = isVariant(object) ? Names.of(object.getClass()) : null;
    if (tag != null && fields.isEmpty()) {
      quoted(tag);
    } else {
      fields(tag, OriList.copyOf(fields.keySet()), OriList.copyOf(fields.values()), depth);
    }
  }

  private boolean isVariant(Object object) {
    if (object instanceof Record) {
      for (Class<?> implemented : object.getClass().getInterfaces()) {
        if (implemented.isSealed()
            && !HostModel.ofRun(run).classOf(implemented).variants().isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  private void fields(@Nullable String tag, OriList names, OriList values, int depth) {
    if (tag == null) {
      object(names, values, depth);
      return;
    }
    append("{");
    key(tag, depth + 1);
    object(names, values, depth + 1);
    newLine(depth);
    append("}");
  }

  private void object(OriList keys, OriList values, int depth) {
    run.checkNesting(depth + 1);
    append("{");
    for (int i = 0; i < keys.size(); i++) {
      Object key = keys.get(i);
      append(i == 0 ? "" : ",");
      key(key, depth + 1);
      try {
        value(values.get(i), depth + 1);
      } catch (Misfit misfit) {
        throw key instanceof String name && Names.isPlain(name)
            ? misfit.inField(name)
            : misfit.atKey(key);
      }
    }
    if (!keys.isEmpty()) {
      newLine(depth);
    }
    append("}");
  }

  private void key(Object given, int depth) {
    Object key = given;
    while (key instanceof Data data && data.shape.form() == Shape.Form.NEWTYPE) {
      key = data.first;
    }
    String text = bare(key);
    text = text != null ? text : text(key);
    if (text == null) {
      throw new Misfit(
          "a map whose keys JSON can hold",
          OriMap.empty(),
          "one of its keys is " + Descriptions.type(key) + "; use text or numbers.");
    }
    newLine(depth);
    quoted(text);
    append(pretty ? ": " : ":");
  }

  private void array(OriList elements, int depth) {
    run.checkNesting(depth + 1);
    append("[");
    for (int i = 0; i < elements.size(); i++) {
      append(i == 0 ? "" : ",");
      newLine(depth + 1);
      try {
        value(elements.get(i), depth + 1);
      } catch (Misfit misfit) {
        throw misfit.atIndex(i);
      }
    }
    if (!elements.isEmpty()) {
      newLine(depth);
    }
    append("]");
  }

  private void newLine(int depth) {
    if (pretty) {
      append("\n");
      append("  ".repeat(depth));
    }
  }

  private void quoted(String text) {
    Cost.text(run, text.length() + 2L);
    out.append('"');
    for (int i = 0; i < text.length(); ) {
      int point = text.codePointAt(i);
      i += Character.charCount(point);
      switch (point) {
        case '"' -> append("\\\"");
        case '\\' -> append("\\\\");
        case '\n' -> append("\\n");
        case '\r' -> append("\\r");
        case '\t' -> append("\\t");
        default -> {
          // Half a surrogate pair would not survive encoding as UTF-8.
          if (point < ' ' || Character.getType(point) == Character.SURROGATE) {
            append("\\u" + Integer.toHexString(0x10000 | point).substring(1));
          } else {
            out.appendCodePoint(point);
          }
        }
      }
    }
    out.append('"');
  }

  private void append(String piece) {
    Cost.text(run, piece.length());
    out.append(piece);
  }

  private static Misfit refusal(Object value, @Nullable String help) {
    return new Misfit("something that JSON can hold", value, help);
  }
}
