/** The engines that are compared, each behind its quickest way in. */
@NullMarked
package dev.oriscript.benchmarks.engines;

import org.jspecify.annotations.NullMarked;
