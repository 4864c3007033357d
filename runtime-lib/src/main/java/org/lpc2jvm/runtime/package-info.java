/** The API for running LPC from Java. It starts at {@code World}. */
@NullMarked
package org.lpc2jvm.runtime;

import org.jspecify.annotations.NullMarked;
