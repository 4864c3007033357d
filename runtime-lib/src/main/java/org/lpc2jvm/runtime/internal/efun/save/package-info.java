/** Saving and restoring values and objects, in FluffOS's format. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.save;

import org.jspecify.annotations.NullMarked;
