package dev.oriscript.engine.explain;

import static java.util.Objects.requireNonNull;

import dev.oriscript.engine.runtime.Data;
import dev.oriscript.engine.runtime.Fn;
import dev.oriscript.engine.runtime.NativeValue;
import dev.oriscript.engine.runtime.OriList;
import dev.oriscript.engine.runtime.OriMap;
import dev.oriscript.engine.runtime.OriSet;
import dev.oriscript.engine.runtime.Run;
import dev.oriscript.engine.runtime.RunLimits;
import dev.oriscript.engine.runtime.Shape;
import dev.oriscript.engine.runtime.Shapes;
import dev.oriscript.engine.runtime.Text;
import dev.oriscript.engine.runtime.Unit;
import dev.oriscript.engine.runtime.Values;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * Shows the start of a value. It runs no code of the script's, and no getter of the host's but
 * those of records, so that looking changes nothing.
 */
final class Preview {
  static final String MASK = "***";

  private static final int LONGEST = 200;
  private static final int DEEPEST = 6;
  private static final int MOST_SECRETS = 1_000;

  private final Predicate<String> masked;

  /** The texts and numbers that were masked, which stay so in whatever variable they turn up. */
  private final Set<Object> secrets = new HashSet<>();

  Preview(Predicate<String> masked) {
    this.masked = masked;
  }

  /** Whether a value is to be hidden, given the dotted names by which it was read. */
  boolean isMasked(String names, Object value) {
    return (!names.isEmpty() && Arrays.stream(names.split("\\.", -1)).anyMatch(masked))
        || isSecret(value);
  }

  private boolean isSecret(Object value) {
    return !secrets.isEmpty()
        && (secrets.size() >= MOST_SECRETS
            ? !(value instanceof Boolean)
            : secrets.contains(keyOf(value)));
  }

  void remember(Object value) {
    if (secrets.size() < MOST_SECRETS && !(value instanceof Boolean) && value != Unit.VALUE) {
      secrets.add(keyOf(value));
      if (value instanceof Data wrapper && wrapper.size() == 1) {
        secrets.add(keyOf(wrapper.first));
      }
    }
  }

  private static Object keyOf(Object value) {
    return Text.isText(value)
        ? Text.part(value, 0, Math.min(Text.length(value), LONGEST))
        : value instanceof Number ? value : List.of(System.identityHashCode(value));
  }

  String of(Run run, Object value) {
    StringBuilder out = new StringBuilder();
    try {
      write(new Run(RunLimits.UNTRUSTED, run.host(), Writer::nullWriter), value, 0, out);
    } catch (RuntimeException e) {
      // A view of the host's that fails when it is read, or a number too long to print.
      out.append("...");
    }
    return shortened(out.toString(), LONGEST);
  }

  static String shortened(String text, int longest) {
    return text.length() <= longest
        ? text
        : text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest)
            + "...";
  }

  private void write(Run own, Object value, int depth, StringBuilder out) {
    if (isSecret(value)) {
      out.append(MASK);
    } else if (depth > DEEPEST) {
      out.append("...");
    } else if (Text.isText(value)) {
      out.append(Values.debug(own, Text.part(value, 0, Math.min(Text.length(value), LONGEST))));
    } else if (value instanceof OriList list) {
      parts(own, "[", "]", list.size(), i -> "", list::get, depth, out);
    } else if (value instanceof OriSet set) {
      OriList elements = set.toList();
      parts(own, "Set {", "}", set.size(), i -> "", elements::get, depth, out);
    } else if (value instanceof OriMap map) {
      OriList keys = map.keys();
      OriList values = map.values();
      parts(
          own,
          "{",
          "}",
          map.size(),
          i -> Text.isText(keys.get(i)) ? Text.flat(keys.get(i)) : of(own, keys.get(i)),
          values::get,
          depth,
          out);
    } else if (value instanceof Data data) {
      data(own, data, depth, out);
    } else {
      other(own, value, depth, out);
    }
  }

  private void data(Run own, Data data, int depth, StringBuilder out) {
    Shape shape = data.shape;
    if (shape == Shapes.OBJECT || shape == Shapes.ITERATOR) {
      out.append(shape == Shapes.OBJECT ? "<object>" : "<iterator>");
    } else if (shape.form() == Shape.Form.STRUCT) {
      parts(
          own, shape.name() + " { ", " }", data.size(), shape.fields()::get, data::get, depth, out);
    } else if (data.size() == 0) {
      out.append(shape.name());
    } else {
      parts(
          own,
          shape.name() + "(",
          ")",
          data.size(),
          i -> masked.test(shape.fields().get(i)) ? shape.fields().get(i) : "",
          data::get,
          depth,
          out);
    }
  }

  private void other(Run own, Object value, int depth, StringBuilder out) {
    boolean engines = value.getClass().getPackageName().equals(Data.class.getPackageName());
    if (value instanceof Fn) {
      out.append("<function>");
    } else if (engines
        || value instanceof NativeValue
        || value instanceof Enum<?>
        || value.getClass().getClassLoader() == null) {
      out.append(Values.debug(own, value));
    } else {
      Map<String, Object> fields = value instanceof Record ? own.host().fields(value) : null;
      if (fields == null) {
        out.append(Values.typeName(value)).append(" { ... }");
        return;
      }
      List<String> names = List.copyOf(fields.keySet());
      parts(
          own,
          Values.typeName(value) + " { ",
          " }",
          names.size(),
          names::get,
          i -> requireNonNull(fields.get(names.get(i))),
          depth,
          out);
    }
  }

  private void parts(
      Run own,
      String open,
      String close,
      int count,
      IntFunction<String> names,
      IntFunction<Object> values,
      int depth,
      StringBuilder out) {
    out.append(open);
    for (int i = 0; i < count && out.length() <= LONGEST; i++) {
      String name = names.apply(i);
      out.append(i > 0 ? ", " : "")
          .append(
              name.isEmpty()
                  ? ""
                  : Text.escape(shortened(name, LONGEST), '"').replaceAll("^\"(\\w+)\"$", "$1")
                      + ": ");
      if (!name.isEmpty() && masked.test(name)) {
        out.append(MASK);
      } else {
        write(own, values.apply(i), depth + 1, out);
      }
    }
    out.append(close);
  }
}
