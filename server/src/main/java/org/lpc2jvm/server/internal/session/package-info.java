/** A player's connection on the world's thread: its turns at input, and its queued output. */
@NullMarked
package org.lpc2jvm.server.internal.session;

import org.jspecify.annotations.NullMarked;
