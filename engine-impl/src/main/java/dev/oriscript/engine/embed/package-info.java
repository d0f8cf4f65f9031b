/** The typed API's implementation: settings, the script cache, and the way in and out of a run. */
@NullMarked
package dev.oriscript.engine.embed;

import org.jspecify.annotations.NullMarked;
