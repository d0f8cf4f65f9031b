/**
 * The formatter. {@link dev.oriscript.tooling.format.Formatter} turns the lossless tree into a
 * document of text and possible line breaks, prints that within the width, and checks the result.
 */
@NullMarked
package dev.oriscript.tooling.format;

import org.jspecify.annotations.NullMarked;
