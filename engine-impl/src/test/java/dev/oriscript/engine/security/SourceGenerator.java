package dev.oriscript.engine.security;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes a well-typed script from a seed. Any expression may be preceded by {@link #WAIT}, and may
 * print, panic or leave by {@code ?}, so that a wrong order of evaluation shows.
 */
final class SourceGenerator {
  static final String WAIT = "sleep(duration: 0s);";

  private static final String DECLARATIONS =
      """
      type Point: Eq, Debug = { x: int, label: str }
      type Shape: Eq, Debug = Dot | Circle(radius: int) | Pair(left: Shape, at: Point)
      @seen<T: Debug> (value: T) -> T = { print(msg: value.debug()); value }
      """;

  private enum Kind {
    INT,
    BOOL,
    STR,
    DECIMAL,
    LIST,
    MAP,
    OPTION,
    RESULT,
    POINT,
    SHAPE
  }

  private record Name(String text, Kind kind) {}

  /**
   * The forms of each kind. {@code <KIND>} is an expression, and {@code <KIND a:INT>} one that also
   * sees the variable {@code a}. {@code <=KIND>} stands in a lambda, which {@code ?} cannot leave.
   * {@code T} is the kind that is wanted, {@code U} any other, and {@code #} a number for names.
   */
  private static final Map<Kind, List<String>> FORMS =
      Map.of(
          Kind.INT,
          List.of(
              "(<INT> + <INT>)",
              "(<INT> - <INT>)",
              "(<INT> * <INT>)",
              "(<INT> % (<INT> | 1))",
              "(<INT> / <INT>)",
              "<STR>.len()",
              "<POINT>.x",
              "(<OPTION> ?? <INT>)",
              "(<RESULT> ?? <INT>)",
              "<LIST>[<INT> & 1]",
              "<LIST>.fold(initial: <INT>, op: (a#, b#) -> <=INT a#:INT b#:INT>)",
              "<LIST>.iter().map(a# -> <=INT a#:INT>).take(count: 2).sum()",
              "{ let s# = <INT>; for a# in <LIST> do s# += <INT a#:INT s#:INT>; s# }",
              "{ let i# = 0; loop { i# += 1; if i# > 2 || <BOOL i#:INT> then break <INT i#:INT> } }",
              "{ let s# = 0; for:o# a# in 0..3 do for b# in 0..2 do { if <BOOL a#:INT> then continue:o#; s# += <INT b#:INT>; }; s# }",
              "{ let s# = 0; for a# in 0..3 do s# += with(acquire: a#, action: b# -> <=INT b#:INT>, release: b# -> { seen(b#); }); s# }"),
          Kind.BOOL,
          List.of(
              "(<INT> < <INT>)",
              "(<U> == <U>)",
              "(<BOOL> && <BOOL>)",
              "(<BOOL> || <BOOL>)",
              "<LIST>.any(a# -> <=BOOL a#:INT>)",
              "<MAP>.contains_key(<STR>)"),
          Kind.STR,
          List.of(
              "(<STR> + <STR>)",
              "[`{<INT>:>3}`, <STR>].join(\"-\")",
              "<U>.debug()",
              "<POINT>.label"),
          Kind.DECIMAL,
          List.of(
              "(<DECIMAL> + <DECIMAL>)", "(<DECIMAL> * <INT>)", "(<DECIMAL> / 3).round(places: 2)"),
          Kind.LIST,
          List.of(
              "[<INT>, <INT>]",
              "[<INT>, ...<LIST>]",
              "<LIST>.push(<INT>)",
              "<LIST>.map(a# -> <=INT a#:INT>)",
              "<LIST>.filter(a# -> <=BOOL a#:INT>).map(a# -> <=INT a#:INT>)",
              "<LIST>.sort_by_key(a# -> <=INT a#:INT>)",
              "<MAP>.values()",
              "(for a# in <LIST> if <BOOL a#:INT> yield <INT a#:INT>)",
              "{ let l# = <LIST>; let k# = l#; l# = l#.push(<INT l#:LIST>); l#[0] = <INT k#:LIST>; l# + k# }",
              "{ let l# = <LIST>; let i# = 0; while i# < 2 do { i# += 1; l# = l#.push(<INT l#:LIST>); }; l# }"),
          Kind.MAP,
          List.of(
              "({ \"a\": <INT>, \"b\": <INT> })",
              "<MAP>.insert(<STR>, <INT>)",
              "<MAP>.remove(<STR>)",
              "{ let m# = <MAP>; let k# = m#; m#[<STR>] = <INT m#:MAP>; k#.merge(m#) }"),
          Kind.OPTION,
          List.of(
              "Some(<INT>)", "<MAP>[<STR>]", "<LIST>.first()", "<OPTION>.map(a# -> <=INT a#:INT>)"),
          Kind.RESULT,
          List.of("catch(expr: <=INT>)", "<OPTION>.ok_or(error: <STR>)", "ok(<INT>)"),
          Kind.POINT,
          List.of(
              "(Point { label: <STR>, x: <INT> })",
              "(Point { ...<POINT>, x: <INT> })",
              "{ let p# = <POINT>; p#.x += <INT p#:POINT>; p# }"),
          Kind.SHAPE,
          List.of("Circle(radius: <INT>)", "Pair(left: <SHAPE>, at: <POINT>)"));

  private static final List<String> FORMS_OF_ANY_KIND =
      List.of(
          "(if <BOOL> then <T> else <T>)",
          "{ let v# = <U>; <T v#:U> }",
          "seen(<T>)",
          "(<U>, <T>).1",
          "(match <SHAPE> { Dot -> <T>, Circle(r#) if <BOOL r#:INT> -> <T r#:INT>, Pair(l#, p#) -> <T l#:SHAPE p#:POINT>, _ -> <T> })",
          "(match <LIST> { [h#, ..t#] -> <T h#:INT t#:LIST>, _ -> <T> })",
          "{ let g# = (a#: int) -> <=T a#:INT>; g#(<INT>); g#(2) }",
          "(catch(expr: <=T>) ?? <T>)",
          "with(acquire: <U>, action: r# -> <=T r#:U>, release: r# -> { seen(<=INT r#:U>); })");

  private static final Pattern HOLE = Pattern.compile("<(=?)([A-Z]+)((?: \\w+:[A-Z]+)*)>");

  private final Random random;
  private final List<Name> scope = new ArrayList<>();
  private int functions;
  private int names;

  private SourceGenerator(long seed) {
    random = new Random(seed);
  }

  /**
   * Declares a few functions, of which {@code top} is the last. Each takes an {@code int} and gives
   * a {@code Result<int, str>}.
   */
  static String functions(long seed) {
    SourceGenerator generator = new SourceGenerator(seed);
    StringBuilder source = new StringBuilder(DECLARATIONS);
    source.append("@ok (n: int) -> Result<int, str> = Ok(n);\n");
    generator.scope.add(new Name("n", Kind.INT));
    for (String name : List.of("f0", "f1", "top")) {
      Kind shown = generator.pick(List.of(Kind.values()));
      source.append(
          "@%s (n: int) -> Result<int, str> uses Async = {\nseen(%s);\nOk(%s) }\n"
              .formatted(
                  name,
                  generator.expression(shown, 3, true),
                  generator.expression(Kind.INT, 3, true)));
      generator.functions++;
    }
    return source.toString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String expression(Kind kind, int depth, boolean canLeave) {
    String text =
        depth == 0 || random.nextInt(8) == 0 ? leaf(kind) : compound(kind, depth, canLeave);
    return random.nextInt(6) == 0 ? "({ " + WAIT + " " + text + " })" : text;
  }

  private String compound(Kind kind, int depth, boolean canLeave) {
    String form = pick(random.nextInt(3) == 0 ? FORMS_OF_ANY_KIND : FORMS.get(kind));
    if (kind == Kind.RESULT && functions > 0 && random.nextBoolean()) {
      form = "f" + random.nextInt(functions) + "(<INT>)";
    } else if (kind == Kind.INT && canLeave && random.nextInt(6) == 0) {
      form = "(<RESULT>?)";
    }
    Map<String, Kind> variables = Map.of("T", kind, "U", pick(List.of(Kind.values())));
    Function<String, Kind> named =
        name -> variables.containsKey(name) ? variables.get(name) : Kind.valueOf(name);
    Matcher holes = HOLE.matcher(form.replace("#", "_" + names++));
    String text =
        holes.replaceAll(
            hole -> {
              int outer = scope.size();
              for (String variable : hole.group(3).split(" ", -1)) {
                if (!variable.isEmpty()) {
                  String[] parts = variable.split(":", -1);
                  scope.add(new Name(parts[0], named.apply(parts[1])));
                }
              }
              String part =
                  expression(
                      named.apply(hole.group(2)), depth - 1, canLeave && hole.group(1).isEmpty());
              scope.subList(outer, scope.size()).clear();
              return Matcher.quoteReplacement(part);
            });
    return text.startsWith("{") ? "(" + text + ")" : text;
  }

  private String leaf(Kind kind) {
    List<Name> known = scope.stream().filter(name -> name.kind() == kind).toList();
    if (!known.isEmpty() && random.nextInt(4) > 0) {
      return pick(known).text();
    }
    int number = random.nextInt(9);
    return switch (kind) {
      case INT -> random.nextInt(40) == 0 ? "4611686018427387904" : "(" + number + ")";
      case BOOL -> "(n % 3 != " + number % 3 + ")";
      case STR -> pick(List.of("\"a\"", "\"b\"", "\"\"", "\"é€\""));
      case DECIMAL -> "(" + number + ".25).to_decimal()";
      case LIST -> "[n, " + number + ", 1]";
      case MAP -> "({ \"a\": n })";
      case OPTION -> "[n].get(" + number % 2 + ")";
      case RESULT -> number == 0 ? "[n].get(1).ok_or(error: \"none\")" : "ok(n)";
      case POINT -> "(Point { x: n, label: \"p\" })";
      case SHAPE -> pick(List.of("Dot", "Circle(radius: n)"));
    };
  }
}
