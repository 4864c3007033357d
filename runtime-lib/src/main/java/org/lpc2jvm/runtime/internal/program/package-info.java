/** What the compiler hands to the runtime, and the interface through which they talk. */
@NullMarked
package org.lpc2jvm.runtime.internal.program;

import org.jspecify.annotations.NullMarked;
