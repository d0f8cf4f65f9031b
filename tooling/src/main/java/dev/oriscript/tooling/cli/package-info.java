/** The {@code ori} command. */
@NullMarked
package dev.oriscript.tooling.cli;

import org.jspecify.annotations.NullMarked;
