/**
 * What the library's declarations say about themselves, for the manual, the command line and
 * editors.
 */
@NullMarked
package dev.oriscript.engine.reference;

import org.jspecify.annotations.NullMarked;
