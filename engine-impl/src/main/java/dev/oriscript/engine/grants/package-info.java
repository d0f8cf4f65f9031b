/** The calls of scripts on the capabilities that the host has granted. */
@NullMarked
package dev.oriscript.engine.grants;

import org.jspecify.annotations.NullMarked;
