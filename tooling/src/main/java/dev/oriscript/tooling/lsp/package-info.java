/** The Language Server Protocol, in front of {@link dev.oriscript.tooling.ide}. */
@NullMarked
package dev.oriscript.tooling.lsp;

import org.jspecify.annotations.NullMarked;
