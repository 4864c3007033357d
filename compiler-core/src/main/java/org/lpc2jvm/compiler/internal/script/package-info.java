/** Evaluates LPC a piece at a time, for the REPL and for {@code javax.script}. */
@NullMarked
package org.lpc2jvm.compiler.internal.script;

import org.jspecify.annotations.NullMarked;
