/** A JMH class for each workload. The scripts are resources of this package. */
@NullMarked
package dev.oriscript.benchmarks.workloads;

import org.jspecify.annotations.NullMarked;
