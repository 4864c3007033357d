/** Efuns for players' connections, and for the text that goes to them. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.user;

import org.jspecify.annotations.NullMarked;
