/** Source text, positions in it, and the problems found there. */
@NullMarked
package dev.oriscript.engine.source;

import org.jspecify.annotations.NullMarked;
