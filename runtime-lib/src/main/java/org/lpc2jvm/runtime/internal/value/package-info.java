/** LPC's values. An int is a {@code Long}, a float a {@code Double}, and no value is null. */
@NullMarked
package org.lpc2jvm.runtime.internal.value;

import org.jspecify.annotations.NullMarked;
