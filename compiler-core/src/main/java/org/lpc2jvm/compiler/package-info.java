/**
 * The API for compiling LPC ahead of time and running its tests. It starts at {@code LpcCompiler}.
 */
@NullMarked
package org.lpc2jvm.compiler;

import org.jspecify.annotations.NullMarked;
