/** The efuns of FluffOS's core package, and the ones added for slicing. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.core;

import org.jspecify.annotations.NullMarked;
