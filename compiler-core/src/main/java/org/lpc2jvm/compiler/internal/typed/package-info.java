/**
 * The checked tree: every name is resolved, and every conversion that static types call for is
 * explicit.
 */
@NullMarked
package org.lpc2jvm.compiler.internal.typed;

import org.jspecify.annotations.NullMarked;
