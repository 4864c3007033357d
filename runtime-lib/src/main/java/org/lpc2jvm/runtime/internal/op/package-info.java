/**
 * The primitives that compiled code calls. Their fast paths are small, so that the JIT inlines
 * them, and their operands come in the order that LPC evaluates them.
 */
@NullMarked
package org.lpc2jvm.runtime.internal.op;

import org.jspecify.annotations.NullMarked;
