/** A pricing rule behind a Java interface. */
@NullMarked
package dev.oriscript.samples.pricing;

import org.jspecify.annotations.NullMarked;
