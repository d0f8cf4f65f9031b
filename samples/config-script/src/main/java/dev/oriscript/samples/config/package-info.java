/** An application whose settings come from a script. */
@NullMarked
package dev.oriscript.samples.config;

import org.jspecify.annotations.NullMarked;
