/** Turns checked code into IR, one copy for each use of a generic function. */
@NullMarked
package dev.oriscript.engine.lower;

import org.jspecify.annotations.NullMarked;
