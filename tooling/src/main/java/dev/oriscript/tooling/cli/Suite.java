package dev.oriscript.tooling.cli;

import dev.oriscript.engine.testing.TestResult;
import java.util.List;

/**
 * The results of one file.
 *
 * @param errors the rendered errors that none of its tests reached or expected, or nothing
 */
record Suite(String file, List<TestResult> results, String errors) {
  long count(TestResult.Outcome outcome) {
    return results.stream().filter(result -> result.outcome() == outcome).count();
  }
}
