/** Writes the IR as a JVM class. It knows nothing of LPC's syntax. */
@NullMarked
package org.lpc2jvm.compiler.internal.emit;

import org.jspecify.annotations.NullMarked;
