/** Resolves names, infers types and reports every mistake. */
@NullMarked
package dev.oriscript.engine.check;

import org.jspecify.annotations.NullMarked;
