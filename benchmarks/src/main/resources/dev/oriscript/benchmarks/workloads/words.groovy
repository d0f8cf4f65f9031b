import dev.oriscript.benchmarks.workloads.Words

class Counter implements Words.Counting {
    String summary(String text) {
        def counts = [:]
        for (line in text.split('\n')) {
            for (word in line.toLowerCase(Locale.ROOT).split(' ')) {
                counts.put(word, counts.getOrDefault(word, 0) + 1)
            }
        }
        def top = counts.max { it.value }
        "${counts.size()} words, $top.key $top.value times"
    }
}
