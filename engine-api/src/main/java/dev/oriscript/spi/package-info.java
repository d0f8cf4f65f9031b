/** What the engine's own modules share. Not for hosts, and not promised to stay as it is. */
@NullMarked
package dev.oriscript.spi;

import org.jspecify.annotations.NullMarked;
