/**
 * The parser package: verbs with rules such as {@code OBJ in OBJ}, matched against sentences. A
 * {@code Search} finds each {@code Reading} of a sentence, a {@code Review} asks the objects about
 * it, and the {@code Standings} keep the best.
 */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.sentence;

import org.jspecify.annotations.NullMarked;
