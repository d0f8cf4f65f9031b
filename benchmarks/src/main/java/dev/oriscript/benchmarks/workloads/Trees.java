package dev.oriscript.benchmarks.workloads;

import java.util.List;
import java.util.stream.LongStream;

/** Sum types and {@code match}: grows a formula of 1,024 leaves, and evaluates its derivative. */
public class Trees extends Program<Trees.Calculus, Long> {
  private static final long PRIME = 10_007;

  /** The slope of the formula that grows from a seed. */
  public interface Calculus {
    long slope(long seed);
  }

  private sealed interface Expr {}

  private record Num(long value) implements Expr {}

  private enum Variable implements Expr {
    X
  }

  private record Sum(Expr left, Expr right) implements Expr {}

  private record Product(Expr left, Expr right) implements Expr {}

  public Trees() {
    super(
        "trees", Calculus.class, seed -> evaluate(derivative(grow(10, seed)), 5), Calculus::slope);
  }

  @Override
  List<Long> inputs() {
    return LongStream.range(1, 9).boxed().toList();
  }

  private static Expr grow(int depth, long seed) {
    if (depth == 0) {
      return seed % 3 == 0 ? Variable.X : new Num(seed % 10);
    }
    Expr left = grow(depth - 1, (seed * 31 + 7) % PRIME);
    Expr right = grow(depth - 1, (seed * 17 + 3) % PRIME);
    return seed % 2 == 0 ? new Sum(left, right) : new Product(left, right);
  }

  private static boolean isZero(Expr expr) {
    return expr instanceof Num num && num.value() == 0;
  }

  private static Expr plus(Expr left, Expr right) {
    if (isZero(left)) {
      return right;
    }
    return isZero(right) ? left : new Sum(left, right);
  }

  private static Expr times(Expr left, Expr right) {
    return isZero(left) || isZero(right) ? new Num(0) : new Product(left, right);
  }

  private static Expr derivative(Expr expr) {
    if (expr instanceof Sum sum) {
      return plus(derivative(sum.left()), derivative(sum.right()));
    }
    if (expr instanceof Product p) {
      return plus(times(derivative(p.left()), p.right()), times(p.left(), derivative(p.right())));
    }
    return new Num(expr instanceof Num ? 0 : 1);
  }

  private static long evaluate(Expr expr, long x) {
    if (expr instanceof Sum sum) {
      return (evaluate(sum.left(), x) + evaluate(sum.right(), x)) % PRIME;
    }
    if (expr instanceof Product product) {
      return evaluate(product.left(), x) * evaluate(product.right(), x) % PRIME;
    }
    return expr instanceof Num num ? num.value() : x;
  }
}
