/** The goals of the Maven plugin. */
@NullMarked
package org.lpc2jvm.maven;

import org.jspecify.annotations.NullMarked;
