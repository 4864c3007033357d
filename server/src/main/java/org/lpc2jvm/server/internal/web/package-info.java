/** The websocket port: its handshake, its frames, and the pages that it serves beside them. */
@NullMarked
package org.lpc2jvm.server.internal.web;

import org.jspecify.annotations.NullMarked;
