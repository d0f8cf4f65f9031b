import dev.oriscript.benchmarks.workloads.Trees

class Formulas implements Trees.Calculus {
    long slope(long seed) { evaluate(derivative(grow(10, seed)), 5L) }

    def grow(int depth, long seed) {
        if (depth == 0) return seed % 3 == 0 ? new X() : new Num(seed % 10)
        def left = grow(depth - 1, (seed * 31 + 7) % 10007)
        def right = grow(depth - 1, (seed * 17 + 3) % 10007)
        seed % 2 == 0 ? new Sum(left, right) : new Product(left, right)
    }

    boolean zero(e) { e instanceof Num && e.value == 0 }

    def add(left, right) { zero(left) ? right : zero(right) ? left : new Sum(left, right) }

    def times(left, right) { zero(left) || zero(right) ? new Num(0L) : new Product(left, right) }

    def derivative(e) {
        if (e instanceof Num) return new Num(0L)
        if (e instanceof X) return new Num(1L)
        if (e instanceof Sum) return add(derivative(e.left), derivative(e.right))
        add(times(derivative(e.left), e.right), times(e.left, derivative(e.right)))
    }

    long evaluate(e, long x) {
        if (e instanceof Num) return e.value
        if (e instanceof X) return x
        if (e instanceof Sum) return (evaluate(e.left, x) + evaluate(e.right, x)) % 10007
        evaluate(e.left, x) * evaluate(e.right, x) % 10007
    }
}

class Num { long value; Num(long value) { this.value = value } }

class X {}

class Sum { def left, right; Sum(l, r) { left = l; right = r } }

class Product { def left, right; Product(l, r) { left = l; right = r } }
