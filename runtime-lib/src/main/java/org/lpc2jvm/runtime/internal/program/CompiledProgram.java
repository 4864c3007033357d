package org.lpc2jvm.runtime.internal.program;

/** The compiler's result for one source file. */
@SuppressWarnings("ArrayRecordComponent")
public record CompiledProgram(ProgramInfo info, byte[] bytecode) {}
