import dev.oriscript.benchmarks.workloads.Sized

class Squares implements Sized {
    long compute(long n) {
        long sum = 0
        for (long i = 0; i < n; i++) sum += i * i % 7
        sum
    }
}
