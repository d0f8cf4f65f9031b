package dev.oriscript.engine.runtime;

import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.stream.IntStream;

/** The shapes that Java code builds and reads. One serves all type arguments of its type. */
public final class Shapes {
  private static final Shape.Hooks NO_HOOKS = new Shape.Hooks();
  private static final ConcurrentMap<Integer, Shape> TUPLES = new ConcurrentHashMap<>();

  public static final Shape NONE = variant("Option", "None", 0);
  public static final Shape SOME = variant("Option", "Some", 1, "value");
  public static final Shape OK = variant("Result", "Ok", 0, "value");
  public static final Shape ERR = variant("Result", "Err", 1, "error");
  public static final Shape LESS = variant("Ordering", "Less", 0);
  public static final Shape EQUAL = variant("Ordering", "Equal", 1);
  public static final Shape GREATER = variant("Ordering", "Greater", 2);
  public static final Shape DONE = variant("IteratorStep", "IteratorDone", 0);
  public static final Shape NEXT = variant("IteratorStep", "IteratorNext", 1, "value", "rest");

  /**
   * An iterator of either kind: a function from "from the back?" to {@link #DONE} or {@link #NEXT},
   * and whether it is known never to end.
   */
  public static final Shape ITERATOR =
      of(Shape.Form.STRUCT, "Iterator", "Iterator", 0, "step", "endless");

  /** A trait object: the value, and a tuple of functions that each take it first. */
  public static final Shape OBJECT = of(Shape.Form.STRUCT, "dyn", "dyn", 0, "value", "methods");

  private Shapes() {}

  public static Shape tuple(int size) {
    Shape shape = TUPLES.get(size);
    if (shape == null) {
      String[] fields = IntStream.range(0, size).mapToObj(Integer::toString).toArray(String[]::new);
      TUPLES.putIfAbsent(size, of(Shape.Form.TUPLE, "tuple of " + size, "", 0, fields));
      return tuple(size);
    }
    return shape;
  }

  /** The shapes of a built-in type, by tag, or none if each program makes its own. */
  public static List<Shape> ofLibraryType(String name) {
    return switch (name) {
      case "Option" -> List.of(NONE, SOME);
      case "Result" -> List.of(OK, ERR);
      case "Ordering" -> List.of(LESS, EQUAL, GREATER);
      case "IteratorStep" -> List.of(DONE, NEXT);
      case "Iterator", "DoubleEndedIterator" -> List.of(ITERATOR);
      default -> List.of();
    };
  }

  private static Shape variant(String type, String name, int tag, String... fields) {
    return of(Shape.Form.VARIANT, type, name, tag, fields);
  }

  private static Shape of(Shape.Form form, String type, String name, int tag, String... fields) {
    return new Shape(form, type, type, type, name, tag, List.of(fields), NO_HOOKS);
  }
}
