/** Runs a program's functions on closures or as bytecode, and moves them from one to the other. */
@NullMarked
package dev.oriscript.engine.tier;

import org.jspecify.annotations.NullMarked;
