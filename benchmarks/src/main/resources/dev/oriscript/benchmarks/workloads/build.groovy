import dev.oriscript.benchmarks.workloads.Sized

class Building implements Sized {
    long compute(long n) {
        List<Long> list = []
        for (long i = 0; i < n; i++) list.add(i)
        for (int i = 0; i < n; i++) list.set(i, list.get(i) * 2)
        Map<Long, Long> map = [:]
        for (long i = 0; i < n; i++) map.put(i, i)
        StringBuilder text = new StringBuilder()
        for (long i = 0; i < n; i++) text.append('ab')
        list.last() + map.size() + text.length()
    }
}
