/** Efuns that tell, write and read the time, as the C library does in its default locale. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.time;

import org.jspecify.annotations.NullMarked;
