/** The values of running scripts, and the budget and failures of a run. */
@NullMarked
package dev.oriscript.engine.runtime;

import org.jspecify.annotations.NullMarked;
