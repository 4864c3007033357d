/**
 * How efuns are declared, and how their arguments are checked. The efuns are in the packages below.
 */
@NullMarked
package org.lpc2jvm.runtime.internal.efun;

import org.jspecify.annotations.NullMarked;
