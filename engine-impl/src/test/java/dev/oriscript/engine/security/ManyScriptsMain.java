package dev.oriscript.engine.security;

import dev.oriscript.CompileException;
import dev.oriscript.Ori;
import dev.oriscript.Script;
import dev.oriscript.Tier;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;

/**
 * Runs {@code -Dscripts} different scripts as bytecode, half of them faulty, and prints a tally.
 */
final class ManyScriptsMain {
  private static final List<String> FAULTY =
      List.of("n + + %d )", "n + \"%d\"", "missing + %d", "@f () -> int = \"%d\"; f()");

  private ManyScriptsMain() {}

  public static void main(String[] arguments) {
    Ori ori = Ori.builder().tier(Tier.BYTECODE).build();
    int right = 0;
    int refused = 0;
    for (long i = 0; i < Integer.getInteger("scripts"); i++) {
      String source =
          i % 2 == 0
              ? "@f (x: int) -> int = x * 2 + %d; if n > 0 then f(n) else 0"
              : FAULTY.get((int) (i / 2 % FAULTY.size()));
      try {
        Script<Long> script =
            ori.script(source.formatted(i)).input("n", long.class).compile(Long.class);
        right += script.run(Map.of("n", 3L)) == 6 + i ? 1 : 0;
      } catch (CompileException e) {
        refused += e.diagnostic().code().startsWith("E9") ? 0 : 1;
      }
    }
    System.gc();
    System.out.println(right + " right, " + refused + " refused");
    System.out.println(ManagementFactory.getClassLoadingMXBean().getLoadedClassCount());
  }
}
