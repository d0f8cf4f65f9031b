/** Rules over a stream of payments in Apache Flink. */
@NullMarked
package dev.oriscript.samples.flink;

import org.jspecify.annotations.NullMarked;
