package dev.oriscript.engine.check;

import dev.oriscript.engine.source.LargeStack;
import dev.oriscript.engine.types.Generics;
import dev.oriscript.engine.types.TooComplex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds a value that no row of patterns matches, by Maranget's algorithm. */
final class Exhaustiveness {
  private static final int MAX_STEPS = 4_000_000;
  private static final int SHALLOW = 32;

  private int steps;
  private int depth;

  private Exhaustiveness() {}

  /** A value for each column that no row matches, as patterns, or null if there is none. */
  static @Nullable List<String> missing(List<List<Space>> rows, int columns) {
    return new Exhaustiveness().find(rows, Collections.nCopies(columns, Space.ALL));
  }

  /**
   * The positions of the rows that can never be reached.
   *
   * @param guarded the rows that may let a value through although they match it
   */
  static List<Integer> unreachable(List<List<Space>> rows, Set<Integer> guarded) {
    Exhaustiveness search = new Exhaustiveness();
    List<List<Space>> above = new ArrayList<>();
    List<Integer> found = new ArrayList<>();
    try {
      for (int i = 0; i < rows.size(); i++) {
        if (!above.isEmpty() && search.find(above, rows.get(i)) == null) {
          found.add(i);
        }
        if (!guarded.contains(i)) {
          above.add(rows.get(i));
        }
      }
    } catch (TooComplex e) {
      // These are only warnings, and a long table is no mistake.
    }
    return found;
  }

  /** Whether a pattern can fail on a value that holds an {@code Err}. */
  static boolean losesError(Space space) {
    if (space instanceof Space.Either either) {
      return missing(List.of(List.of(space)), 1) != null
          && either.choices().stream().anyMatch(Exhaustiveness::losesError);
    }
    if (space instanceof Space.Case one) {
      boolean result =
          one.family().size() == 2
              && one.family().get(0).name().equals("Ok")
              && one.family().get(1).name().equals("Err");
      return result
          ? one.tag() == 0 || missing(List.of(one.fields()), 1) != null
          : one.fields().stream().anyMatch(Exhaustiveness::losesError);
    }
    return space instanceof Space.Sequence list
        && Generics.both(list.start(), list.end()).stream().anyMatch(Exhaustiveness::losesError);
  }

  /** A value that the query matches and no row does. */
  private @Nullable List<String> find(List<List<Space>> rows, List<Space> query) {
    steps += rows.size() + query.size() + 1;
    if (steps > MAX_STEPS) {
      throw new TooComplex("there are too many combinations of patterns");
    }
    if (rows.isEmpty()) {
      return Collections.nCopies(query.size(), "_");
    }
    if (query.isEmpty() || rows.get(rows.size() - 1).stream().allMatch(Space.ALL::equals)) {
      return null;
    }
    depth++;
    Optional<List<String>> found =
        depth == SHALLOW
            ? LargeStack.ensure(() -> Optional.ofNullable(split(rows, query)))
            : Optional.ofNullable(split(rows, query));
    depth--;
    return found.orElse(null);
  }

  private @Nullable List<String> split(List<List<Space>> written, List<Space> query) {
    List<List<Space>> rows = new ArrayList<>();
    written.forEach(row -> expand(row, rows));
    Space head = query.get(0);
    List<Space> rest = query.subList(1, query.size());
    if (head instanceof Space.Either either) {
      for (Space choice : either.choices()) {
        List<String> found = find(rows, Generics.both(List.of(choice), rest));
        if (found != null) {
          return found;
        }
      }
      return null;
    }
    for (Space shape : shapes(head, rows)) {
      List<Space> fields = shape instanceof Space.All ? List.of() : narrow(head, shape);
      if (fields == null) {
        continue;
      }
      List<List<Space>> narrowed = new ArrayList<>();
      for (List<Space> row : rows) {
        List<Space> inner = narrow(row.get(0), shape);
        if (inner != null) {
          narrowed.add(Generics.both(inner, row.subList(1, row.size())));
        }
      }
      List<String> found = find(narrowed, Generics.both(fields, rest));
      if (found != null) {
        return Generics.both(
            List.of(describe(shape, found.subList(0, fields.size()))),
            found.subList(fields.size(), found.size()));
      }
    }
    return null;
  }

  private static void expand(List<Space> row, List<List<Space>> into) {
    if (row.get(0) instanceof Space.Either either) {
      either
          .choices()
          .forEach(
              choice -> expand(Generics.both(List.of(choice), row.subList(1, row.size())), into));
    } else {
      into.add(row);
    }
  }

  /** The kinds of value that the first column tells apart. {@code ALL} stands for any other. */
  private static List<Space> shapes(Space head, List<List<Space>> rows) {
    List<Space> column = new ArrayList<>(List.of(head));
    rows.forEach(row -> column.add(row.get(0)));
    Space sample =
        column.stream()
            .filter(space -> !(space instanceof Space.All))
            .findFirst()
            .orElse(Space.ALL);
    List<Space> shapes = new ArrayList<>();
    if (sample instanceof Space.Case one) {
      for (int tag = 0; tag < one.family().size(); tag++) {
        Space.Member member = one.family().get(tag);
        if (member.inhabited() || !(head instanceof Space.All)) {
          shapes.add(
              new Space.Case(one.family(), tag, Collections.nCopies(member.arity(), Space.ALL)));
        }
      }
    } else if (sample instanceof Space.Sequence) {
      int longest = 0;
      int start = 0;
      int end = 0;
      for (Space space : column) {
        if (space instanceof Space.Sequence list) {
          longest = Math.max(longest, list.start().size() + list.end().size());
          start = Math.max(start, list.start().size());
          end = Math.max(end, list.end().size());
        }
      }
      int beyond = Math.max(longest + 1, start + end);
      for (int size = 0; size <= beyond; size++) {
        shapes.add(
            new Space.Sequence(Collections.nCopies(size, Space.ALL), List.of(), size == beyond));
      }
    } else if (sample instanceof Space.Interval range
        && (range.closed() || head instanceof Space.Interval)) {
      Space.Interval whole =
          head instanceof Space.Interval own ? own : new Space.Interval(0, 255, true);
      TreeSet<Long> cuts = new TreeSet<>(List.of(whole.low()));
      for (Space space : column) {
        if (space instanceof Space.Interval other
            && other.high() >= whole.low()
            && other.low() <= whole.high()) {
          cuts.add(Math.max(other.low(), whole.low()));
          cuts.add(other.high() < whole.high() ? other.high() + 1 : whole.low());
        }
      }
      cuts.forEach(cut -> shapes.add(new Space.Interval(cut, cut, range.closed())));
    } else {
      shapes.add(head);
    }
    return shapes;
  }

  /**
   * What a pattern asks of the fields of a value of the given shape, or null if it cannot match.
   */
  private static @Nullable List<Space> narrow(Space pattern, Space shape) {
    if (pattern instanceof Space.All) {
      return shape instanceof Space.Case one
          ? one.fields()
          : shape instanceof Space.Sequence list ? list.start() : List.of();
    }
    if (pattern instanceof Space.Case one && shape instanceof Space.Case other) {
      return one.tag() == other.tag() && one.fields().size() == other.fields().size()
          ? one.fields()
          : null;
    }
    if (pattern instanceof Space.Sequence list && shape instanceof Space.Sequence other) {
      int between = other.start().size() - list.start().size() - list.end().size();
      boolean fits = list.open() ? between >= 0 : between == 0 && !other.open();
      return fits
          ? Generics.both(
              Generics.both(list.start(), Collections.nCopies(between, Space.ALL)), list.end())
          : null;
    }
    if (pattern instanceof Space.Interval range && shape instanceof Space.Interval point) {
      return range.low() <= point.low() && point.low() <= range.high() ? List.of() : null;
    }
    return pattern.equals(shape) ? List.of() : null;
  }

  private static String describe(Space shape, List<String> fields) {
    String inside = String.join(", ", fields);
    if (shape instanceof Space.Case one) {
      return one.family().get(one.tag()).name() + (fields.isEmpty() ? "" : "(" + inside + ")");
    } else if (shape instanceof Space.Sequence list) {
      return "[" + inside + (list.open() ? ", ..]" : "]");
    }
    return shape instanceof Space.Interval point ? Long.toString(point.low()) : "_";
  }
}
