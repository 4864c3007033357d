package org.lpc2jvm.benchmarks;

import java.util.concurrent.TimeUnit;
import org.lpc2jvm.runtime.internal.config.Config;
import org.lpc2jvm.runtime.internal.op.Addition;
import org.lpc2jvm.runtime.internal.op.Form;
import org.lpc2jvm.runtime.internal.op.Indexing;
import org.lpc2jvm.runtime.internal.op.SliceAssignment;
import org.lpc2jvm.runtime.internal.op.Slices;
import org.lpc2jvm.runtime.internal.program.Diagnostic;
import org.lpc2jvm.runtime.internal.program.ProgramSource;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.Console;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The runtime's slice operations, called as compiled code calls them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class SliceOperations {
  private static final int OPEN_END = Form.END_FROM_END;

  @Param({"1000", "1000000"})
  public int size;

  private final Machine machine =
      new Driver(Config.builder().generousLimits().build(), ProgramSource.NONE, new NoConsole())
          .machine();
  private final LpcString word = LpcString.of("look");
  private Object array = LpcArray.empty();
  private Object queue = LpcArray.empty();
  private Object ascii = LpcString.EMPTY;
  private Object unicode = LpcString.EMPTY;
  private long position;

  @Setup
  public void fill() {
    array = LpcArray.zeros(size);
    queue = LpcArray.zeros(size);
    ascii = LpcString.of("look".repeat(size / 4));
    unicode = LpcString.of("山a".repeat(size / 2));
  }

  /** {@code a[1..]}. */
  @Benchmark
  public Object largeRange() {
    return Slices.get(1, 1, 1, array, OPEN_END, machine);
  }

  /** {@code a[i..i + 7]}. */
  @Benchmark
  public Object shortRange() {
    return Slices.get(next(), position + 7, 1, array, Form.PLAIN, machine);
  }

  /** {@code a[i:i + 16:2]}. */
  @Benchmark
  public Object steppedSlice() {
    return Slices.get(next(), position + 16, 2, array, Form.STEPPED, machine);
  }

  /** {@code s[1..]}. */
  @Benchmark
  public Object stringRange() {
    return Slices.get(1, 1, 1, ascii, OPEN_END, machine);
  }

  /** {@code s[i..i + 3] == "look"}. */
  @Benchmark
  public boolean comparedRange() {
    return Slices.equal(next(), position + 3, 1, ascii, word, Form.PLAIN, machine);
  }

  /** {@code sizeof(a[i..])}. */
  @Benchmark
  public long measuredRange() {
    return Slices.size(next(), 1, 1, array, OPEN_END, machine);
  }

  /** {@code a[i..][0]}. */
  @Benchmark
  public long indexedRange() {
    return Slices.item(null, 0, Form.PLAIN, next(), 1, 1, array, OPEN_END, machine) == null
        ? machine.bits
        : 0;
  }

  /** {@code s[i]} on non-ASCII text. */
  @Benchmark
  public long unicodeIndex() {
    return Indexing.getTagged(null, next(), unicode, Form.PLAIN, machine) == null
        ? machine.bits
        : 0;
  }

  /** {@code q = q[1..]; q += ({ 1 })}. */
  @Benchmark
  public Object queueTurn() {
    queue =
        Addition.push(
            null,
            1,
            Slices.get(1, 1, 1, queue, OPEN_END | Form.IN_VARIABLE, machine),
            Form.IN_VARIABLE,
            machine);
    return queue;
  }

  /** {@code a[i..i + 3] = a[0..3]}. */
  @Benchmark
  public Object overwrite() {
    return SliceAssignment.set(
        Slices.get(0, 3, 1, array, Form.PLAIN, machine),
        next(),
        position + 3,
        1,
        array,
        Form.IN_VARIABLE,
        machine);
  }

  private long next() {
    position = position + 32 < size ? position + 1 : 0;
    return position;
  }

  private static final class NoConsole implements Console {
    @Override
    public void write(LpcString text) {}

    @Override
    public void log(String text) {}

    @Override
    public void report(Diagnostic diagnostic) {}
  }
}
