/**
 * Java values as scripts see them: their types, what may be read and called, the way in and out,
 * and the operations on {@code Any}.
 */
@NullMarked
package dev.oriscript.engine.host;

import org.jspecify.annotations.NullMarked;
