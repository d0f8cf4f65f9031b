/** Types, declarations and the typed tree: what the checker finds out. */
@NullMarked
package dev.oriscript.engine.types;

import org.jspecify.annotations.NullMarked;
