/** The efuns as the compiler sees them, read from their declarations in the runtime. */
@NullMarked
package org.lpc2jvm.compiler.internal.efuns;

import org.jspecify.annotations.NullMarked;
