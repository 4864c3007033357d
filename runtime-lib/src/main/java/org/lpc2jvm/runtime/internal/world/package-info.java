/** The policy of a world: loading, the master, the event loop, commands, timers and memory. */
@NullMarked
package org.lpc2jvm.runtime.internal.world;

import org.jspecify.annotations.NullMarked;
