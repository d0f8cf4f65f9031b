/** The {@code javax.script} provider. */
@NullMarked
package dev.oriscript.engine.jsr223;

import org.jspecify.annotations.NullMarked;
