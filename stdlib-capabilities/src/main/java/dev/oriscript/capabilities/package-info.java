/** The standard capabilities, for a host to grant. */
@NullMarked
package dev.oriscript.capabilities;

import org.jspecify.annotations.NullMarked;
