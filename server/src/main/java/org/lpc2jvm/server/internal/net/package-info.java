/**
 * Netty's side of every connection: the selector that the event loop waits on, TLS, and the
 * streams.
 */
@NullMarked
package org.lpc2jvm.server.internal.net;

import org.jspecify.annotations.NullMarked;
