/** The machine that compiled code runs on: objects, linking, calls, limits and traces. */
@NullMarked
package org.lpc2jvm.runtime.internal.vm;

import org.jspecify.annotations.NullMarked;
