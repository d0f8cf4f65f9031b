/** Waiting and tasks, on Reactor. A run that never waits loads no class of Reactor. */
@NullMarked
package dev.oriscript.engine.async;

import org.jspecify.annotations.NullMarked;
