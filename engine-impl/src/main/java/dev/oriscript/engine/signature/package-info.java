/** Signature files: what a host offers its scripts, as text that tools check scripts against. */
@NullMarked
package dev.oriscript.engine.signature;

import org.jspecify.annotations.NullMarked;
