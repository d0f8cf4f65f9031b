/** Tests of what hosts are promised: the public signatures, the artifacts and the examples. */
@NullMarked
package dev.oriscript.promises;

import org.jspecify.annotations.NullMarked;
