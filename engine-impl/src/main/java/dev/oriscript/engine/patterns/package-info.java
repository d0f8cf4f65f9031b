/** Runs the host's patterns, and describes the built-in ones to them. */
@NullMarked
package dev.oriscript.engine.patterns;

import org.jspecify.annotations.NullMarked;
