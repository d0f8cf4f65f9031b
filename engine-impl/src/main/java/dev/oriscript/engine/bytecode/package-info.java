/** The second tier: a hidden JVM class for each hot function or loop. */
@NullMarked
package dev.oriscript.engine.bytecode;

import org.jspecify.annotations.NullMarked;
