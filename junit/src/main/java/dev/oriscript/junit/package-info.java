/** Runs the tests that scripts declare as JUnit tests: see {@link dev.oriscript.junit.OriTests}. */
@NullMarked
package dev.oriscript.junit;

import org.jspecify.annotations.NullMarked;
