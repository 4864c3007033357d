/** The life of a world: booting, the event loop, moving, commands, timers and ownership. */
@NullMarked
package org.lpc2jvm.runtime.internal.world;

import org.jspecify.annotations.NullMarked;
