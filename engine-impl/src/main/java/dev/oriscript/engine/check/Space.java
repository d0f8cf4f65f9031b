package dev.oriscript.engine.check;

import java.util.List;

/** The values that a pattern matches, for finding the ones that no arm does. */
sealed interface Space {
  Space ALL = new All();

  /** Every value. */
  record All() implements Space {}

  /** One constructor of a type. One without values need not be matched. */
  record Member(String name, int arity, boolean inhabited) {}

  /** One of all the constructors of a type, with patterns for its fields. */
  record Case(List<Member> family, int tag, List<Space> fields) implements Space {}

  /** The numbers from low to high, out of a type that has 0 to 255 if it is closed. */
  record Interval(long low, long high, boolean closed) implements Space {}

  /** One of endlessly many values, such as a string. */
  record Single(Object value) implements Space {}

  /** Lists that start and end so, and that have anything between if they are open. */
  record Sequence(List<Space> start, List<Space> end, boolean open) implements Space {}

  record Either(List<Space> choices) implements Space {}
}
