/** Runs the workloads, and reports on them as tables and a chart. */
@NullMarked
package dev.oriscript.benchmarks.report;

import org.jspecify.annotations.NullMarked;
