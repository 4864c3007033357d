package org.lpc2jvm.compiler.internal.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lpc2jvm.compiler.internal.ir.DefiniteAssignment;
import org.lpc2jvm.compiler.internal.ir.Kinds;
import org.lpc2jvm.compiler.internal.ir.Node;
import org.lpc2jvm.compiler.internal.ir.Overload;
import org.lpc2jvm.compiler.internal.ir.Procedure;
import org.lpc2jvm.compiler.internal.ir.Rep;
import org.lpc2jvm.compiler.internal.ir.Variable;
import org.lpc2jvm.runtime.internal.program.LpcType;

/**
 * The representation of everything in one procedure. A value that is always an int or always a
 * float is a JVM primitive; one that is probably a number is {@link Rep#TAGGED}; the rest are
 * objects.
 */
public final class Representations {
  private static final int IMPOSSIBLE = 1000;

  /** A tagged parameter takes three of a method's 255 argument slots. */
  private static final int MAX_TAGGED_PARAMETERS = 60;

  private final Procedure procedure;
  private final Map<String, Representations> program;
  private final boolean optimized;
  private final Usage usage;
  private final DefiniteAssignment assignment;
  private final KindInference kinds;
  private final Signature signature;
  private final Map<Variable, Rep> variables = new HashMap<>();
  private final Map<Node, Rep> naturals = new IdentityHashMap<>();

  private Representations(
      Procedure procedure, Map<String, Representations> program, boolean optimized) {
    this.procedure = procedure;
    this.program = program;
    this.optimized = optimized;
    usage = new Usage(procedure);
    assignment = DefiniteAssignment.of(procedure);
    kinds = new KindInference(procedure, usage, assignment);
    List<Rep> parameters = new ArrayList<>();
    for (Variable parameter : procedure.parameters()) {
      boolean tagged =
          optimized
              && usage.looksNumeric(parameter)
              && procedure.parameters().size() <= MAX_TAGGED_PARAMETERS;
      parameters.add(tagged ? Rep.TAGGED : Rep.OBJECT);
      variables.put(parameter, tagged ? Rep.TAGGED : Rep.OBJECT);
    }
    signature =
        new Signature(
            parameters,
            optimized && usage.returnsNumbers(procedure.returnType()) ? Rep.TAGGED : Rep.OBJECT);
  }

  /** The representations of each procedure of a program, by name and in order. */
  public static Map<String, Representations> infer(List<Procedure> procedures, boolean optimized) {
    Map<String, Representations> program = new LinkedHashMap<>();
    for (Procedure procedure : procedures) {
      program.put(procedure.name(), new Representations(procedure, program, optimized));
    }
    return program;
  }

  public Procedure procedure() {
    return procedure;
  }

  public Signature signature() {
    return signature;
  }

  /** The signature of another procedure of the program. */
  public Signature signatureOf(String name) {
    return Objects.requireNonNull(program.get(name)).signature;
  }

  /** The variables that are neither parameters nor temporaries. */
  public Set<Variable> locals() {
    return assignment.locals();
  }

  public int kindsOf(Node node) {
    return kinds.of(node);
  }

  public int kindsOf(Variable variable) {
    return kinds.of(variable);
  }

  /**
   * Whether reading the variable as a value must tell its array or string that it has a second
   * holder.
   */
  public boolean escapesOnRead(Variable variable) {
    return usage.isResized(variable) && Kinds.mayBe(kinds.of(variable), Kinds.OTHER | Kinds.STRING);
  }

  public Rep of(Variable variable) {
    Rep rep = variables.get(variable);
    if (rep == null) {
      rep = choose(variable);
      variables.put(variable, rep);
    }
    return rep;
  }

  /** The representation that a node gives with no conversion. */
  public Rep natural(Node node) {
    if (node instanceof Node.Load load) {
      return of(load.variable());
    }
    Rep rep = naturals.get(node);
    if (rep == null) {
      rep = computeNatural(node);
      naturals.put(node, rep);
    }
    return rep;
  }

  /** The overload that needs the least converting, of its operands and to {@code wanted}. */
  public Overload overload(Node.Primitive primitive, Rep wanted) {
    List<Node> operands = primitive.children();
    List<Overload> overloads = primitive.op().overloads();
    Overload best = overloads.get(overloads.size() - 1);
    int lowest = IMPOSSIBLE;
    for (int i = 0; overloads.size() > 1 && i < overloads.size(); i++) {
      Overload overload = overloads.get(i);
      if (overload.result() == Rep.FLOAT && kinds.of(primitive) != Kinds.FLOAT) {
        continue;
      }
      int cost =
          wanted == Rep.OBJECT || wanted == Rep.TAGGED
              ? cost(overload.result(), Kinds.ANY, wanted)
              : 0;
      for (int at = 0; at < operands.size(); at++) {
        cost += cost(operands.get(at), overload.operand(at));
      }
      if (cost < lowest) {
        best = overload;
        lowest = cost;
      }
    }
    return best;
  }

  /** Whether a node is as cheap to have tagged as boxed, or cheaper. */
  public boolean prefersTagged(Node node) {
    return cost(node, Rep.TAGGED) <= cost(node, Rep.OBJECT);
  }

  private Rep choose(Variable variable) {
    int possible = kinds.of(variable);
    Node first = usage.valueOf(variable);
    if (!optimized && first == null) {
      return Rep.OBJECT;
    }
    if (possible == Kinds.INT || possible == Kinds.FLOAT) {
      return possible == Kinds.INT ? Rep.INT : Rep.FLOAT;
    }
    if (!Kinds.mayBe(possible, Kinds.INT | Kinds.FLOAT)) {
      return Rep.OBJECT;
    }
    boolean tagged =
        first != null
            ? variable.declared().is(LpcType.Kind.MIXED) && prefersTagged(first)
            : usage.looksNumeric(variable) || (possible & ~Kinds.NUMBER) == 0;
    return tagged ? Rep.TAGGED : Rep.OBJECT;
  }

  private Rep computeNatural(Node node) {
    if (node instanceof Node.Primitive primitive) {
      Rep result = overload(primitive, Rep.VOID).result();
      return result == Rep.REPLY ? Rep.OBJECT : result;
    }
    if (node instanceof Node.Call call) {
      return signatureOf(call.procedure()).result();
    }
    if (node instanceof Node.Let let) {
      return natural(let.body());
    }
    if (node instanceof Node.Sequence sequence) {
      return natural(sequence.children().get(sequence.children().size() - 1));
    }
    int possible = kinds.of(node);
    if (possible == Kinds.INT || possible == Kinds.FLOAT) {
      return possible == Kinds.INT ? Rep.INT : Rep.FLOAT;
    }
    if (node instanceof Node.If choice) {
      int tagged = cost(choice.then(), Rep.TAGGED) + cost(choice.otherwise(), Rep.TAGGED);
      return tagged <= cost(choice.then(), Rep.OBJECT) + cost(choice.otherwise(), Rep.OBJECT)
          ? Rep.TAGGED
          : Rep.OBJECT;
    }
    return Rep.OBJECT;
  }

  private int cost(Node node, Rep wanted) {
    if (node instanceof Node.Primitive primitive
        && primitive.op().isFetch()
        && (wanted == Rep.OBJECT || wanted == Rep.TAGGED)) {
      return 1;
    }
    return cost(natural(node), kinds.of(node), wanted);
  }

  /** Roughly the work of a conversion. Boxing is the dearest, as it may allocate. */
  private static int cost(Rep given, int possible, Rep wanted) {
    return switch (wanted) {
      case INT -> possible == Kinds.INT ? 0 : IMPOSSIBLE;
      case FLOAT -> possible == Kinds.FLOAT ? 0 : possible == Kinds.INT ? 1 : IMPOSSIBLE;
      case TAGGED ->
          given == Rep.TAGGED
              ? 0
              : given != Rep.OBJECT ? 2 : Kinds.mayBe(possible, Kinds.INT | Kinds.FLOAT) ? 3 : 9;
      default -> given == Rep.OBJECT ? 0 : 6;
    };
  }
}
