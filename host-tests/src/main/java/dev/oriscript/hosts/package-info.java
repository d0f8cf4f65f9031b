/** Real JSR 223 clients, unchanged, driving the engine. All of it is in the tests. */
@NullMarked
package dev.oriscript.hosts;

import org.jspecify.annotations.NullMarked;
