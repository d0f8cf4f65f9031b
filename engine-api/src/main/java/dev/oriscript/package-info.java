/** Compiles and runs Ori scripts from Java. Start at {@link dev.oriscript.Ori}. */
@NullMarked
package dev.oriscript;

import org.jspecify.annotations.NullMarked;
