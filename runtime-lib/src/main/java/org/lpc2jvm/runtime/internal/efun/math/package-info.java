/** Efuns on numbers: functions, chance, vectors and matrices. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.math;

import org.jspecify.annotations.NullMarked;
