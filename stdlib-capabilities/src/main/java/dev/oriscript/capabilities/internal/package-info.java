/** Shared with the command line, and not part of the API. */
@NullMarked
package dev.oriscript.capabilities.internal;

import org.jspecify.annotations.NullMarked;
