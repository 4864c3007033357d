/** The efuns of the object world: objects, their surroundings, commands, timers and the driver. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.world;

import org.jspecify.annotations.NullMarked;
