/** The small typed language that both tiers execute. */
@NullMarked
package dev.oriscript.engine.ir;

import org.jspecify.annotations.NullMarked;
