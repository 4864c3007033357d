/** The matching behind {@code parse_command}. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.parsecommand;

import org.jspecify.annotations.NullMarked;
