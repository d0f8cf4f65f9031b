package dev.oriscript.engine.lower;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oriscript.Ori;
import dev.oriscript.Tier;
import dev.oriscript.Usage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Updates in place, and stores that are joined, give what copying at each statement gives. */
class InPlaceUpdatesTest {
  private static final String PROGRAM =
      """
      type Box = { a: [int], b: [int], n: int }
      type Point = { x: int, y: int, tags: [int] }
      type Cloud = { points: [Point], n: int, m: int }
      type State = {
          grid: [[int]], other: [[int]], row: [int], box: Box, boxes: [Box],
          point: Point, points: [Point], cloud: Cloud,
      }
      @same<T> (value: T) -> T = value;
      @add (xs: [int], n: int) -> [int] = if n == 2 then xs else xs.push(n);
      @add_all (xs: [int], ys: [int]) -> [int] = {
          let all = xs;
          for y in ys.take(2) do all = add(xs: all, n: y + ys.len());
          all
      }
      @bump (before: [[int]], i: int) -> [[int]] = {
          let rows = before;
          rows[i][1] += 1;
          rows[0] = add(xs: rows[0], n: i);
          rows
      }
      @share (before: [[int]], i: int) -> [[int]] = {
          let rows = before;
          rows[i][0] += 1;
          rows[2] = rows[i];
          rows
      }
      @compare (before: [int]) -> [int] = {
          let after = before;
          after[0] += 1;
          after.push(after[0] - before[0])
      }
      @mirror (box: Box) -> Box = Box { a: box.b, b: box.b.push(1), n: box.n };
      @grow (box: Box) -> Box = Box { ...box, a: box.a.push(box.n) };
      @move (before: [Point], i: int) -> [Point] = {
          let points = before;
          points[i].y += 1;
          points.map(p -> Point { ...p, x: p.x + p.y })
      }
      @double (points: [Point]) -> [Point] = points.push(points[0]);
      let grid = [[1, 2, 3], [4, 5, 6], [7, 8, 9]];
      let other = grid;
      let row = grid[0];
      let box = Box { a: row, b: row, n: 0 };
      let boxes = [box, box, box];
      let point = Point { x: 1, y: 2, tags: row };
      let points = [point, point, point];
      let cloud = Cloud { points, n: 0, m: 0 };
      let (i, j) = (0, 1);
      for pass in 1..4 do { %s };
      (grid, other, row, box, boxes, point, points, cloud)
      """;

  /** Gives up every token, and ends any run of stores. */
  private static final String COPY =
      "; grid = same(grid); other = same(other); row = same(row); box = same(box);"
          + " boxes = same(boxes); point = same(point); points = same(points);"
          + " cloud = same(cloud); ";

  /** A function that handles failures lends no token, and maps nothing in place. */
  private static final String HANDLER = "let _ = catch(expr: grid[0][0]); ";

  private static final String VARIABLE =
      "(?<![.\\w])(grid|other|row|box|boxes|points?|cloud)\\b(?!:)";

  private static final List<String> STATEMENTS =
      List.of(
          "grid[#][#] = pass",
          "grid[#][#] += grid[#][#]",
          "grid[#] = grid[#]",
          "grid[#] = row",
          "grid[#] = grid[#].push(pass)",
          "grid = grid.set(#, grid[#].push(pass))",
          "grid = grid.set(i, { i = (i + 1) % 3; grid[i].push(pass) })",
          "grid = grid.push(grid[#])",
          "grid[#][{ grid[#][#] = 0; # }] = 9",
          "other = grid",
          "other[#][#] -= 1",
          "other = [grid[#], { grid[#][#] = pass; row }, grid[#]]",
          "grid = bump(before: grid, i: #)",
          "grid = share(before: grid, i: #)",
          "grid[#] = add(xs: grid[#], n: pass)",
          "grid[i] = add_all(xs: grid[i], ys: grid[#])",
          "row = grid[#]",
          "row = add(xs: row, n: pass)",
          "row = add_all(xs: row, ys: row)",
          "row = compare(before: row)",
          "row = box.a",
          "row[#] += 1",
          "box.a = box.a.push(pass)",
          "box.b = box.a.push(pass)",
          "box.a[#] += 1",
          "box.b[#] += box.a.len()",
          "box.b = box.a",
          "box.n += 1",
          "box = mirror(box: box)",
          "box = grow(box: box)",
          "box.a = add(xs: box.a, n: pass)",
          "box = Box { a: box.a.push(1), b: box.a, n: 0 }",
          "box = Box { a: box.a.push(1), b: box.b, n: box.a.len() }",
          "box = Box { a: box.b, b: box.b.push(2), n: box.n }",
          "boxes[#] = box",
          "box = boxes[#]",
          "boxes[#].a[#] += 1",
          "points[i].x += pass; points[i].y -= j",
          "points[#].x += pass",
          "points[#].y = points[#].x",
          "points[#].x = points.len()",
          "points[#].tags = row",
          "points = move(before: points, i: #)",
          "points = points.map(p -> Point { ...p, x: p.y, y: p.x + pass })",
          "points = points.map(p -> Point { ...p, y: p.y + points[#].y })",
          "points = points.map(p -> Point { x: p.tags.len(), y: pass, tags: p.tags })",
          "point = points[#]",
          "points[#] = points[#]",
          "let p = points[#]; points[#].x += 1; points[#].y += p.x; points[#].x -= p.y",
          "let p = points[#]; points[#].tags[#] += 1; points[#].x += p.tags[#]",
          "points[i].x += 1; i = (i + 1) % 3; points[i].y += points[j].x",
          "points[#].x += 1; points[#].x *= 2",
          "points[#].tags[#] = points[#].y",
          "points = double(points: points)",
          "points = points.map(p -> Point { ...p, x: 1, tags: p.tags.push(p.x) })",
          "points = points.map(p -> { let q = p; if q.x > 2 then q = point; Point { ...q, x: p.y } })",
          "points = points.filter(p -> p.x != 3).map(p -> Point { ...p, y: 0 }) + [point, point, point]",
          "cloud.points = move(before: cloud.points, i: #)",
          "cloud.points = points",
          "points = cloud.points",
          "cloud.points[#].x += pass",
          "points = points.push(points[#])",
          "let seen = points; points[#].y += 1; box.n += seen[#].y",
          "point = points[#]",
          "if pass == 2 && # == 0 then continue",
          "i = (i + 1) % 3",
          "j = i");

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void noScriptCanTell(Tier tier) {
    Ori ori = Ori.builder().tier(tier).build();
    Random random = new Random(tier.name().length());
    for (int program = 0; program < 200; program++) {
      int from = random.nextInt(STATEMENTS.size());
      List<String> statements = Stream.generate(() -> statement(random, from)).limit(10).toList();
      String direct = String.join("; ", statements);
      String copying = HANDLER + String.join(COPY, statements);

      assertThat(run(ori, direct)).as(direct).isEqualTo(run(ori, copying));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void noScriptCanTellThroughACall(Tier tier) {
    Ori ori = Ori.builder().tier(tier).build();
    Random random = new Random(tier.name().length());
    for (int program = 0; program < 100; program++) {
      int from = random.nextInt(STATEMENTS.size());
      List<String> statements =
          Stream.generate(() -> statement(random, from))
              .filter(statement -> !statement.endsWith("continue"))
              .map(statement -> statement.replaceAll(VARIABLE, "s.$0"))
              .limit(5)
              .toList();
      String direct = throughACall(statements, "; ");

      assertThat(ori.script(direct).compile(Object.class).run())
          .as(statements.toString())
          .isEqualTo(
              ori.script(throughACall(statements, "; s = same(s); ")).compile(Object.class).run());
    }
  }

  /** The first three statements are in a function that a loop calls, and the others follow it. */
  private static String throughACall(List<String> statements, String gap) {
    return PROGRAM.formatted("")
        + """
        ;
        @change (before: State, pass: int) -> State = {
            let s = before;
            let (i, j) = (pass - 1, 1);
            %s;
            s
        }
        let s = State { grid, other, row, box, boxes, point, points, cloud };
        for pass in 1..4 do { s = change(before: s, pass: pass)%s%s; };
        (s, grid, box, points)
        """
            .formatted(
                String.join(gap, statements.subList(0, 3)),
                gap,
                String.join(gap, statements.subList(3, 5)));
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void anUpdateThroughACallOrAMapCopiesOnce(Tier tier) {
    String start = "points = points + (for _ in 0..100 yield point); for n in 0..100 do ";
    for (String update :
        List.of("row = add(xs: row, n: n)", "points = move(before: points, i: 50)")) {
      assertThat(steps(tier, start + update))
          .as(update)
          .isLessThan(steps(tier, HANDLER + start + update) - 100);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CLOSURES", "BYTECODE"})
  void aMapInPlaceIsChargedAsANewList(Tier tier) {
    String maps = "for _ in 0..100 do points = points.map(p -> Point { ...p, x: p.y })";

    assertThat(usage(tier, maps).memory()).isEqualTo(usage(tier, HANDLER + maps).memory());
  }

  private static long steps(Tier tier, String body) {
    return usage(tier, body).steps();
  }

  private static Usage usage(Tier tier, String body) {
    List<Usage> usages = new ArrayList<>();
    run(Ori.builder().tier(tier).usageListener(usages::add).build(), body);
    return usages.get(0);
  }

  /**
   * Neighbours in the list touch the same variables, so a program draws mostly from one stretch.
   */
  private static String statement(Random random, int from) {
    String text = STATEMENTS.get((from + random.nextInt(12)) % STATEMENTS.size());
    while (text.contains("#")) {
      text = text.replaceFirst("#", List.of("i", "i", "j", "0", "2").get(random.nextInt(5)));
    }
    return text;
  }

  private static Object run(Ori ori, String body) {
    return ori.script(PROGRAM.formatted(body + ";")).compile(Object.class).run();
  }
}
