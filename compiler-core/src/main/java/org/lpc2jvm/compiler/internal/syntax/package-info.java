/** The syntax tree: LPC as it was written, with no name resolved. */
@NullMarked
package org.lpc2jvm.compiler.internal.syntax;

import org.jspecify.annotations.NullMarked;
