/**
 * The parser package: verbs with rules such as {@code OBJ in OBJ}, matched against sentences. A
 * {@code Search} finds each {@code Reading} of a sentence, with a {@code PhraseReader} for its noun
 * phrases. A {@code Hearing} asks the objects about a reading: a {@code Screening} narrows each
 * phrase alone, and a {@code Matchmaker} settles two together. The {@code Contest} keeps the best
 * {@code Command}, or else the failure to report. {@code docs/sentences.md} has the rules.
 */
@NullMarked
package org.lpc2jvm.runtime.internal.efun.sentence;

import org.jspecify.annotations.NullMarked;
