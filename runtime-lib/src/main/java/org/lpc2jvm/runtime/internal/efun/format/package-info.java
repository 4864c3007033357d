/** The formatting behind {@code sprintf}. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.format;

import org.jspecify.annotations.NullMarked;
