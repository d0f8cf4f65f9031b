/** A script that asks many servers at once, behind a Java interface. */
@NullMarked
package dev.oriscript.samples.fanout;

import org.jspecify.annotations.NullMarked;
