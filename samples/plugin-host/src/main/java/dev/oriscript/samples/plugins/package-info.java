/** A service that runs the plugins of its customers. */
@NullMarked
package dev.oriscript.samples.plugins;

import org.jspecify.annotations.NullMarked;
