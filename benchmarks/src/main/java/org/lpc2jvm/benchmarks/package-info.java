/** Measures lpc2jvm beside FluffOS and plain Java. */
@NullMarked
package org.lpc2jvm.benchmarks;

import org.jspecify.annotations.NullMarked;
