/** Capabilities that stay in memory, for a host's tests. */
@NullMarked
package dev.oriscript.capabilities.testing;

import org.jspecify.annotations.NullMarked;
