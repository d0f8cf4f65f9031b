/** What a host can let scripts touch: the standard capabilities, and the marks for its own. */
@NullMarked
package dev.oriscript.capability;

import org.jspecify.annotations.NullMarked;
