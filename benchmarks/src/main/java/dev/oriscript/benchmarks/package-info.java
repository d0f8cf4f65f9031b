/**
 * A class for each workload, and in it a method for each contender. Ori runs with its default
 * settings, limits included.
 */
@NullMarked
package dev.oriscript.benchmarks;

import org.jspecify.annotations.NullMarked;
