package dev.oriscript.benchmarks.workloads;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Pushes, index assignments, map inserts and string appends: the cost of immutable values. */
public class Build extends SizedProgram {
  /** The same at ten times the size, which shows a cost that is not linear. */
  public static class Large extends Build {
    public Large() {
      super(1_000_000);
    }
  }

  public Build() {
    this(100_000);
  }

  Build(long size) {
    super("build", Build::compute, List.of(size));
  }

  private static long compute(long n) {
    List<Long> list = new ArrayList<>();
    for (long i = 0; i < n; i++) {
      list.add(i);
    }
    for (int i = 0; i < list.size(); i++) {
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
