/** Records why a run has decided as it did. Only a program that is built for it pays. */
@NullMarked
package dev.oriscript.engine.explain;

import org.jspecify.annotations.NullMarked;
