/** Addresses, name look-ups and LPC's sockets, over a transport that another module supplies. */
@NullMarked
package org.lpc2jvm.runtime.internal.net;

import org.jspecify.annotations.NullMarked;
