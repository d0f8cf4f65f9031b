/** Text to tokens to a lossless tree. */
@NullMarked
package dev.oriscript.engine.syntax;

import org.jspecify.annotations.NullMarked;
