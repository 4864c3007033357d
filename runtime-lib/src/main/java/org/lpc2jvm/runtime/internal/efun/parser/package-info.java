/** The natural-language parsers: {@code parse_command} and the parser package. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.parser;

import org.jspecify.annotations.NullMarked;
