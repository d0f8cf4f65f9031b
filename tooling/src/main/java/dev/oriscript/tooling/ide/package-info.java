/**
 * What an editor shows, in offsets and spans. It knows no protocol. A workspace, and all that is
 * computed from it, belongs to one thread with a large stack.
 */
@NullMarked
package dev.oriscript.tooling.ide;

import org.jspecify.annotations.NullMarked;
