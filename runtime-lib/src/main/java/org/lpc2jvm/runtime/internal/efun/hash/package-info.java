/** The efuns for checksums, digests and passwords, and the algorithms that the JDK lacks. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.hash;

import org.jspecify.annotations.NullMarked;
