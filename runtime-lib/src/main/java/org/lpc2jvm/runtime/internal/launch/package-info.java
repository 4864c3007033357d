/** Starts a world: its thread, its console, its folders and a program's {@code main}. */
@NullMarked
package org.lpc2jvm.runtime.internal.launch;

import org.jspecify.annotations.NullMarked;
