/**
 * The Java methods behind built-ins, which the library's Ori files declare and document, and those
 * that compiled operators call.
 *
 * <p>Each pays for its work and its growth before it does it. One that takes no {@code Run} does
 * constant work. None calls a function that it is given, and none takes or gives null.
 */
@NullMarked
package dev.oriscript.engine.library;

import org.jspecify.annotations.NullMarked;
