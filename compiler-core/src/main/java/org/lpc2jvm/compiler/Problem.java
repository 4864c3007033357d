package org.lpc2jvm.compiler;

/**
 * An error or warning about LPC source.
 *
 * @param file the path of the operating system, or the mudlib path of a file that has none
 * @param line counted from 1, as {@code column} is; 0 where the whole file is meant
 * @param report the text for a terminal: the place and message on its first line, then the source
 *     line, a caret, and the macros and includes that led there
 */
public record Problem(
    boolean isError, String file, int line, int column, String message, String report) {}
