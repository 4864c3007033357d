/**
 * Netty's side of every connection: the network thread, TLS, and the hand-over to the world's
 * thread.
 */
@NullMarked
package org.lpc2jvm.server.internal.net;

import org.jspecify.annotations.NullMarked;
