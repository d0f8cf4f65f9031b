import dev.oriscript.benchmarks.workloads.Sized

class Fibonacci implements Sized {
    long compute(long n) { n < 2 ? n : compute(n - 1) + compute(n - 2) }
}
