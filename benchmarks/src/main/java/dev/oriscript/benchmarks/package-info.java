/** Measurements of Ori. It runs with its default settings, limits included. */
@NullMarked
package dev.oriscript.benchmarks;

import org.jspecify.annotations.NullMarked;
