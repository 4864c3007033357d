/** What MudOS and FluffOS up to 2017 had, and today's FluffOS has dropped or renumbered. */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.legacy;

import org.jspecify.annotations.NullMarked;
