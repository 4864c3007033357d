/** The {@code lpc2jvm} command: one class for each subcommand. */
@NullMarked
package org.lpc2jvm.cli;

import org.jspecify.annotations.NullMarked;
