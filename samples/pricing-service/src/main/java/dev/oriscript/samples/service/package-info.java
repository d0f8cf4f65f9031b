/** A pricing service whose rule reloads and explains itself. */
@NullMarked
package dev.oriscript.samples.service;

import org.jspecify.annotations.NullMarked;
