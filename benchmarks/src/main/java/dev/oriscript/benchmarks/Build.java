package dev.oriscript.benchmarks;

import dev.oriscript.Ori;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.script.ScriptException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Pushes, index assignments, map inserts and string appends: the cost of immutable values. */
public class Build extends Workload {
  private static final String ORI =
      """
      @compute (n: int) -> int = {
          let list: [int] = [];
          for i in 0..n do list = list.push(i);
          for i in 0..n do list[i] = list[i] * 2;
          let map: {int: int} = {};
          for i in 0..n do map[i] = i;
          let text = "";
          for i in 0..n do text = text + "ab";
          list[n - 1] + map.len() + text.len()
      }
      """;
  private static final String JAVASCRIPT =
      """
      function compute(size) {
        var n = size | 0, list = [], map = new java.util.LinkedHashMap(), text = "", i;
        for (i = 0; i < n; i++) list.push(i);
        for (i = 0; i < n; i++) list[i] = list[i] * 2;
        for (i = 0; i < n; i++) map.put(i, i);
        for (i = 0; i < n; i++) text = text + "ab";
        return list[n - 1] + map.size() + text.length;
      }
      """;

  @Param({"100000", "1000000"})
  long n;

  private Sized ori;
  private Sized nashorn;

  @Setup
  public void prepare() throws ScriptException {
    ori = Ori.builder().build().implement(Sized.class, ORI);
    nashorn = javaScript(JAVASCRIPT);
    requireSame("Ori", ori(), java());
    requireSame("Nashorn", nashorn(), java());
  }

  @Benchmark
  public long java() {
    return compute(n);
  }

  @Benchmark
  public long ori() {
    return ori.compute(n);
  }

  @Benchmark
  public long nashorn() {
    return nashorn.compute(n);
  }

  private static long compute(long n) {
    List<Long> list = new ArrayList<>();
    for (long i = 0; i < n; i++) {
      list.add(i);
    }
    for (int i = 0; i < n; i++) {
      list.set(i, list.get(i) * 2);
    }
    Map<Long, Long> map = new LinkedHashMap<>();
    for (long i = 0; i < n; i++) {
      map.put(i, i);
    }
    StringBuilder text = new StringBuilder();
    for (long i = 0; i < n; i++) {
      text.append("ab");
    }
    return list.get(list.size() - 1) + map.size() + text.length();
  }
}
