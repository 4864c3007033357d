/** Telnet (RFC 854) and the options that mud clients use. It runs on the world's thread. */
@NullMarked
package org.lpc2jvm.server.internal.telnet;

import org.jspecify.annotations.NullMarked;
