/** Runs the tests that a script declares. */
@NullMarked
package dev.oriscript.engine.testing;

import org.jspecify.annotations.NullMarked;
