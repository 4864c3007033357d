/** Regular expressions: two syntaxes, the driver's own and PCRE's, compiled for one matcher. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.regex;

import org.jspecify.annotations.NullMarked;
