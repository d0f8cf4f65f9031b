package dev.oriscript.engine.host;

import dev.oriscript.engine.runtime.Absent;
import dev.oriscript.engine.runtime.Panic;
import dev.oriscript.engine.runtime.Run;

/** JSON text to values and back. Jackson is loaded when text is first read. */
public final class Json {
  private Json() {}

  /**
   * The value of JSON text, as an {@code Any}: maps and lists, {@code int} for whole numbers that
   * fit, {@code Decimal} with the written digits for other numbers, and {@link Absent} for null. Of
   * two equal keys the later one wins.
   *
   * @throws Panic with the line and column, if the text is not JSON
   */
  public static Object read(Run run, String text) {
    return JsonReader.read(run, text);
  }

  /**
   * The JSON of a value. Structs and the host's objects become objects, a variant without fields
   * its name, any other variant <code>{"Name": {fields}}</code>, and an {@code Option} its value or
   * null. {@link Conversions} reads all of these back.
   *
   * @throws Panic with the path, for a part that JSON cannot hold, such as a function or NaN
   */
  public static String write(Run run, Object value, boolean pretty) {
    return JsonWriter.write(run, value, pretty);
  }
}
