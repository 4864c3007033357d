/** Databases, through JDBC. No driver is loaded until LPC connects. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.db;

import org.jspecify.annotations.NullMarked;
