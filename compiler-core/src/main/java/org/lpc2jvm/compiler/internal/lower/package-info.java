/**
 * Lowers the checked tree to the IR. Operands keep FluffOS's order: the value stored, then indices
 * from the last to the first, then what is indexed.
 */
@NullMarked
package org.lpc2jvm.compiler.internal.lower;

import org.jspecify.annotations.NullMarked;
