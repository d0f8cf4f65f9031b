/** The way from a script's text to programs that a tier can run. */
@NullMarked
package dev.oriscript.engine.compile;

import org.jspecify.annotations.NullMarked;
