package dev.oriscript.engine.runtime;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;

/** Writes a value as {@code to_str()} or {@code debug()} gives it. */
final class Printer {
  private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);
  private static final Duration SHORTEST = Duration.ofNanos(Long.MIN_VALUE);

  private final Run run;
  private final StringBuilder out = new StringBuilder();

  private Printer(Run run) {
    this.run = run;
  }

  static String print(Run run, Object value, boolean debug) {
    Printer printer = new Printer(run);
    printer.write(value, debug, 0);
    return printer.out.toString();
  }

  private void write(Object value, boolean debug, int depth) {
    if (Values.leavesStack(run, depth)) {
      Values.deeper(run, () -> walk(value, debug, depth + 1));
    } else {
      walk(value, debug, depth + 1);
    }
  }

  private Unit walk(Object start, boolean debug, int depth) {
    Object value = Values.plain(start);
    StringBuilder closers = new StringBuilder(0);
    while (value instanceof Data data && isWrittenByField(data, debug)) {
      boolean named = debug && data.shape.form() == Shape.Form.STRUCT;
      append(data.shape.name());
      append(named ? " { " : "(");
      closers.append(named ? "} " : ")");
      int last = data.size() - 1;
      for (int i = 0; i <= last; i++) {
        run.step();
        if (named) {
          append(data.shape.fields().get(i));
          append(": ");
        }
        if (i < last) {
          write(data.get(i), debug, depth);
          append(", ");
        }
      }
      value = Values.plain(data.get(last));
    }
    others(value, debug, depth);
    append(closers.reverse());
    return Unit.VALUE;
  }

  private static boolean isWrittenByField(Data data, boolean debug) {
    Shape.Hooks own = data.shape.hooks();
    return (debug ? own.debug : own.toStr) == null
        && data.size() > 0
        && data.shape != Shapes.ITERATOR;
  }

  private void others(Object value, boolean debug, int depth) {
    if (value instanceof Data data) {
      whole(data, debug, depth);
    } else if (Text.isText(value)) {
      text(Text.flat(value), '"', debug);
    } else if (value instanceof OriChar) {
      text(value.toString(), '\'', debug);
    } else if (value instanceof Double number) {
      append(Numeric.text(number));
    } else if (value instanceof BigDecimal number) {
      append(Numeric.text(run, number));
    } else if (value instanceof Long
        || value instanceof Boolean
        || value instanceof OriByte
        || value instanceof OriSize
        || value instanceof OriRange) {
      append(value.toString());
    } else if (value instanceof Duration duration) {
      append(duration(duration));
    } else if (value instanceof Unit) {
      append("()");
    } else if (value instanceof Absent) {
      append("None");
    } else if (value instanceof OriList list) {
      elements("[", list, "]", debug, depth);
    } else if (value instanceof OriSet set) {
      elements("Set {", set.toList(), "}", debug, depth);
    } else if (value instanceof OriMap map) {
      entries(map, debug, depth);
    } else if (value instanceof OriError error) {
      error(error, debug);
    } else if (value instanceof Fn) {
      append("<function>");
    } else if (value instanceof NativeValue object) {
      append(debug ? object.debug() : object.display());
    } else if (value instanceof java.time.DayOfWeek day) {
      append(day.name().charAt(0) + day.name().substring(1).toLowerCase(Locale.ROOT));
    } else if (value instanceof Enum<?> constant) {
      append(constant.name());
    } else if (Values.isTime(value)) {
      append(value.toString());
    } else {
      host(value, debug, depth);
    }
  }

  private void whole(Data data, boolean debug, int depth) {
    Fn own = debug ? data.shape.hooks().debug : data.shape.hooks().toStr;
    if (own != null) {
      append(Text.flat(Values.callOwn(run, own, depth, data)));
    } else if (data.shape == Shapes.ITERATOR) {
      append("<iterator>");
    } else {
      append(data.shape.name());
      if (data.shape.form() != Shape.Form.VARIANT) {
        append(debug && data.shape.form() == Shape.Form.STRUCT ? " {}" : "()");
      }
    }
  }

  private void text(String text, char quote, boolean debug) {
    if (debug) {
      pay(Text.escapedLength(text, quote) + 2);
      out.append(quote).append(Text.escape(text, quote)).append(quote);
    } else {
      append(text);
    }
  }

  /** A host's duration may be longer than nanoseconds can count. */
  private static String duration(Duration duration) {
    if (duration.compareTo(LONGEST) <= 0 && duration.compareTo(SHORTEST) >= 0) {
      return Units.duration(duration.getSeconds() * 1_000_000_000 + duration.getNano());
    }
    BigDecimal fraction = BigDecimal.valueOf(duration.getNano(), 9);
    BigDecimal seconds = BigDecimal.valueOf(duration.getSeconds()).add(fraction);
    return seconds.stripTrailingZeros().toPlainString() + "s";
  }

  private void elements(String open, OriList elements, String close, boolean debug, int depth) {
    append(open);
    for (int i = 0; i < elements.size(); i++) {
      run.step();
      append(i == 0 ? "" : ", ");
      write(elements.get(i), debug, depth);
    }
    append(close);
  }

  private void entries(OriMap map, boolean debug, int depth) {
    run.charge(map.size());
    OriList keys = map.keys();
    OriList values = map.values();
    append("{");
    for (int i = 0; i < keys.size(); i++) {
      append(i == 0 ? "" : ", ");
      Object key = keys.get(i);
      write(key, debug && !Text.isText(key), depth);
      append(": ");
      write(values.get(i), debug, depth);
    }
    append("}");
  }

  private void error(OriError error, boolean debug) {
    if (!debug) {
      append(error.message());
      return;
    }
    int count = 0;
    for (OriError link = error; link != null; link = link.source()) {
      run.step();
      append(count++ == 0 ? "Error { message: " : ", source: Some(Error { message: ");
      text(link.message(), '"', true);
    }
    append(" })".repeat(count - 1));
    append(" }");
  }

  private void host(Object object, boolean debug, int depth) {
    Map<String, Object> fields = run.host().fields(object);
    String name = Values.typeName(object);
    if (fields == null) {
      append("<" + name + ">");
      return;
    }
    append(name);
    if (fields.isEmpty()) {
      append(debug ? " {}" : "()");
      return;
    }
    String separator = debug ? " { " : "(";
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      run.step();
      append(separator);
      if (debug) {
        append(field.getKey());
        append(": ");
      }
      write(field.getValue(), debug, depth);
      separator = ", ";
    }
    append(debug ? " }" : ")");
  }

  private void append(CharSequence text) {
    pay(text.length());
    out.append(text);
  }

  private void pay(long length) {
    Cost.text(run, length);
    Cost.checkLength(out.length() + length);
  }
}
