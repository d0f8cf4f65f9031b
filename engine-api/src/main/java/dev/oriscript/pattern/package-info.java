/**
 * Lets a host add patterns: calls that scripts write like the built-in {@code map} or {@code
 * retry}.
 */
@NullMarked
package dev.oriscript.pattern;

import org.jspecify.annotations.NullMarked;
