/** Finds the signature files that scripts are checked against. */
@NullMarked
package dev.oriscript.tooling.signature;

import org.jspecify.annotations.NullMarked;
