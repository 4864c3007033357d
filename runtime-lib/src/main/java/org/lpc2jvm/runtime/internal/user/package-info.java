/** Players' connections as LPC sees them, with no knowledge of the network that carries them. */
@NullMarked
package org.lpc2jvm.runtime.internal.user;

import org.jspecify.annotations.NullMarked;
