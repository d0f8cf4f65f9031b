/**
 * The engine, with a package for each stage of a script's way. Nothing here is public API.
 *
 * <pre>
 * syntax -&gt; check -&gt; lower -&gt; ir -&gt; closures (at once)
 *                                `-&gt; bytecode (when hot)
 * </pre>
 */
@NullMarked
package dev.oriscript.engine;

import org.jspecify.annotations.NullMarked;
