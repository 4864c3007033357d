package org.lpc2jvm.compiler.internal.ir;

/**
 * One way to carry out a primitive: a static method of the runtime, or a JVM instruction.
 *
 * <p>It is written {@code "name operands>result"}, with a letter for each operand: {@code I}nt,
 * {@code F}loat, {@code T}agged, {@code O}bject, an {@code A}rray of objects or a Java {@code
 * S}tring. Then come the values that the emitter adds: the {@code f}orm, {@code s}elf, the {@code
 * c}ode and the {@code m}achine, or the machine as a {@code r}egister. A result may also be {@code
 * B}oolean, {@code V}oid or a {@code R}eply. A name such as {@code #LADD} is an instruction.
 *
 * @param letters the letters of the operands
 * @param extras the letters of the added values
 */
public record Overload(
    String owner, String name, String letters, String extras, Rep result, String descriptor) {
  private static final String RUNTIME = "org/lpc2jvm/runtime/internal/";

  /** Reads {@code "op/Slices.get IIIOfm>O"} or {@code "#LADD II>I"}. */
  static Overload parse(String text) {
    int space = text.indexOf(' ');
    int dot = text.indexOf('.');
    int arrow = text.indexOf('>');
    int firstExtra = space + 1;
    while (Character.isUpperCase(text.charAt(firstExtra))) {
      firstExtra++;
    }
    StringBuilder descriptor = new StringBuilder("(");
    for (int i = space + 1; i < arrow; i++) {
      descriptor.append(descriptorOf(text.charAt(i)));
    }
    char result = text.charAt(arrow + 1);
    descriptor
        .append(')')
        .append(result == 'A' ? descriptorOf(result) : repOf(result).resultDescriptor());
    return new Overload(
        dot < 0 ? "" : RUNTIME + text.substring(0, dot),
        text.substring(dot + 1, space),
        text.substring(space + 1, firstExtra),
        text.substring(firstExtra, arrow),
        repOf(result),
        descriptor.toString());
  }

  public boolean isInstruction() {
    return owner.isEmpty();
  }

  public Rep operand(int position) {
    return repOf(letters.charAt(position));
  }

  private static Rep repOf(char letter) {
    return switch (letter) {
      case 'I' -> Rep.INT;
      case 'F' -> Rep.FLOAT;
      case 'T' -> Rep.TAGGED;
      case 'R' -> Rep.REPLY;
      case 'B' -> Rep.BOOLEAN;
      case 'V' -> Rep.VOID;
      default -> Rep.OBJECT;
    };
  }

  private static String descriptorOf(char letter) {
    return switch (letter) {
      case 'A' -> "[Ljava/lang/Object;";
      case 'S' -> "Ljava/lang/String;";
      case 'f' -> "I";
      case 's' -> "L" + RUNTIME + "vm/LpcObject;";
      case 'c' -> "L" + RUNTIME + "vm/Code;";
      case 'm' -> "L" + RUNTIME + "vm/Machine;";
      case 'r' -> "L" + RUNTIME + "value/Register;";
      default -> repOf(letter).parameterDescriptor();
    };
  }
}
