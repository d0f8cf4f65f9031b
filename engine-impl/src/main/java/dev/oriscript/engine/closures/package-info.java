/** The first tier: trees of small nodes, quick to build, for which no class is defined. */
@NullMarked
package dev.oriscript.engine.closures;

import org.jspecify.annotations.NullMarked;
