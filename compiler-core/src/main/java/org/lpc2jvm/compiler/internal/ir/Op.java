package org.lpc2jvm.compiler.internal.ir;

import java.util.List;

/**
 * The primitives of the IR, each with the {@link Kinds} that it may give and its {@link Overload}s.
 * Inference picks the overload that needs the least boxing, so a new fast path is one more line
 * here and one more method in the runtime.
 */
public enum Op {
  ADD(
      Kinds.ANY,
      "#LADD II>I",
      "#DADD FF>F",
      "op/FloatArithmetic.add FTfm>F",
      "op/FloatArithmetic.add TFfm>F",
      "op/Arithmetic.add TTfm>T",
      "op/Addition.add OOfm>O"),
  SUBTRACT(
      Kinds.ANY,
      "#LSUB II>I",
      "#DSUB FF>F",
      "op/FloatArithmetic.subtract FTfm>F",
      "op/FloatArithmetic.subtract TFfm>F",
      "op/Arithmetic.subtract TTfm>T"),
  MULTIPLY(
      Kinds.ANY,
      "#LMUL II>I",
      "#DMUL FF>F",
      "op/FloatArithmetic.multiply FTfm>F",
      "op/FloatArithmetic.multiply TFfm>F",
      "op/Arithmetic.multiply TTfm>T"),
  DIVIDE(
      Kinds.ANY,
      "op/Arithmetic.divide IIf>I",
      "op/Arithmetic.divide IFf>F",
      "op/Arithmetic.divide FIf>F",
      "op/Arithmetic.divide FFf>F",
      "op/FloatArithmetic.divide FTfm>F",
      "op/FloatArithmetic.divide TFfm>F",
      "op/Arithmetic.divide TTfm>T"),
  MODULO(Kinds.INT, "op/Arithmetic.modulo IIf>I"),
  BIT_AND(Kinds.ANY, "#LAND II>I", "op/Arithmetic.and TTfm>T"),
  BIT_OR(Kinds.ANY, "#LOR II>I", "op/Arithmetic.or TTfm>T"),
  BIT_XOR(Kinds.INT, "#LXOR II>I"),
  SHIFT_LEFT(Kinds.INT, "op/Arithmetic.shiftLeft II>I"),
  SHIFT_RIGHT(Kinds.INT, "op/Arithmetic.shiftRight II>I"),
  COMPLEMENT(Kinds.INT, "op/Arithmetic.complement I>I", "op/Arithmetic.complement T>I"),
  NEGATE(Kinds.ANY, "#LNEG I>I", "#DNEG F>F", "op/Arithmetic.negate Tm>T"),
  INCREMENT(Kinds.ANY, "#LADD II>I", "#DADD FF>F", "op/Arithmetic.increment TIm>T"),
  /** An operand that must be an int, and the words for the error if it is not. */
  INT_OPERAND(Kinds.INT, "#NOP IS>I", "op/Arithmetic.intOperand TS>I"),
  TO_INT(Kinds.ANY, "#NOP I>I", "value/Floats.truncate F>I", "op/Arithmetic.toInt Tm>T"),
  TO_FLOAT(Kinds.FLOAT, "#NOP F>F", "op/Arithmetic.toFloat T>F"),
  TO_BUFFER(Kinds.OTHER, "op/Literals.buffer Om>O"),
  TO_TEXT(Kinds.STRING, "op/Addition.templateText Om>O"),
  CHECK_TYPE(Kinds.ANY, "op/Control.checkType Tfm>T", "op/Control.checkType Of>O"),
  PUSH(Kinds.OTHER, "op/Addition.push TOfm>O", "op/Addition.push OOfm>O"),
  CONCATENATE(Kinds.STRING | Kinds.OTHER, "op/Addition.concatenate Am>O"),

  EQUAL(
      Kinds.INT, "#IFEQ II>B", "#IFEQ FF>B", "op/Comparison.equal TT>B", "value/Values.equal OO>B"),
  LESS(Kinds.INT, "#IFLT II>B", "#IFLT FF>B", "op/Comparison.less TT>B"),
  LESS_EQUAL(Kinds.INT, "#IFLE II>B", "#IFLE FF>B", "op/Comparison.lessOrEqual TT>B"),
  GREATER(Kinds.INT, "#IFGT II>B", "#IFGT FF>B", "op/Comparison.greater TT>B"),
  GREATER_EQUAL(Kinds.INT, "#IFGE II>B", "#IFGE FF>B", "op/Comparison.greaterOrEqual TT>B"),
  IS_TRUE(Kinds.INT, "#IFNE I>B", "op/Comparison.isTrue T>B", "value/Values.isTrue O>B"),
  IS_ZERO(Kinds.INT, "#IFEQ I>B", "op/Comparison.isZero T>B", "value/Values.isZero O>B"),
  IS_UNDEFINED(Kinds.INT, "value/Values.isUndefined O>B"),
  IS_ABSENT(Kinds.INT, "op/Plumbing.isAbsent O>B"),
  IDENTICAL(Kinds.INT, "op/Plumbing.identical OO>B"),

  GLOBAL(Kinds.ANY, "vm/Globals.get fsc>O", "vm/Globals.getTagged fscr>T"),
  BORROW_GLOBAL(Kinds.ANY, "vm/Globals.borrow fsc>O"),
  SET_GLOBAL(Kinds.INT, "vm/Globals.set Ofsc>V", "vm/Globals.set Tfsc>V"),

  PLAIN_GLOBAL(Kinds.ANY, "vm/Globals.getPlain fsc>O"),
  SET_PLAIN_GLOBAL(Kinds.INT, "vm/Globals.set Ofsc>V"),
  ESCAPED(Kinds.ANY, "op/Plumbing.escaped O>O"),
  SIZE(Kinds.INT, "op/Plumbing.size Om>I"),
  INDEX(
      Kinds.ANY,
      "op/Indexing.get TOfm>O",
      "op/Indexing.getTagged TOfm>T",
      "op/Indexing.get OOfm>O",
      "op/Indexing.getTagged OOfm>T"),
  INNER(Kinds.ANY, "op/Indexing.getInner TOfm>O", "op/Indexing.get OOfm>O"),
  INNER_TO_CHANGE(Kinds.ANY, "op/IndexAssignment.getInner TOfm>O", "op/IndexAssignment.get OOfm>O"),
  INDEX_IF_MAPPING(Kinds.ANY, "op/Indexing.getIfMapping OO>O"),
  INDEX_TO_CHANGE(
      Kinds.ANY,
      "op/IndexAssignment.get TOfm>O",
      "op/IndexAssignment.getTagged TOfm>T",
      "op/IndexAssignment.get OOfm>O"),
  SET_INDEX(
      Kinds.STRING | Kinds.OTHER,
      "op/IndexAssignment.set TTOfm>O",
      "op/IndexAssignment.set OTOfm>O",
      "op/IndexAssignment.set OOOfm>O"),
  MEMBER(Kinds.ANY, "op/Indexing.member Of>O", "op/Indexing.memberTagged Ofm>T"),
  SET_MEMBER(Kinds.INT, "op/Indexing.setMember OOf>V", "op/Indexing.setMember TOf>V"),

  BOUND(Kinds.INT, "#NOP I>I", "op/Slices.bound Tf>I"),
  SLICE(Kinds.STRING | Kinds.OTHER, "op/Slices.get IIIOfm>O"),
  SLICE_SIZE(Kinds.INT, "op/Slices.size IIIOfm>I"),
  SLICE_EQUAL(Kinds.INT, "op/Slices.equal IIIOOfm>B"),
  SLICE_ITEM(Kinds.ANY, "op/Slices.item TIIIIOfm>T"),
  SET_SLICE(Kinds.STRING | Kinds.OTHER, "op/SliceAssignment.set OIIIOfm>O"),

  CELL(Kinds.OTHER, "op/References.cell O>O"),
  REF_TO_GLOBAL(Kinds.OTHER, "op/References.toGlobal fsc>O"),
  REF_TO_MEMBER(Kinds.OTHER, "op/References.toMember Of>O"),
  REF_TO_ITEM(Kinds.OTHER, "op/References.toItem OOfm>O"),
  REF_GET(Kinds.ANY, "op/References.get O>O"),
  REF_SET(Kinds.INT, "op/References.set OO>V"),

  ARRAY(Kinds.OTHER, "op/Literals.array Am>O"),
  MAPPING(Kinds.OTHER, "op/Literals.mapping Am>O"),
  INSTANCE(Kinds.OTHER, "op/Literals.instance A>O"),
  COPY_OF(Kinds.OTHER, "op/Literals.copyOf Om>O"),
  SPREAD(Kinds.OTHER, "op/Literals.spread Om>A"),
  JOIN(Kinds.OTHER, "vm/Calls.join AA>A"),
  JOIN_SPREAD(Kinds.OTHER, "op/Literals.joinSpread AAm>A"),
  CLOSURE(Kinds.OTHER, "op/Literals.closure ISAfsc>O"),
  LOCAL_POINTER(Kinds.OTHER, "op/Literals.localPointer SAsc>O"),

  CALL_LOCAL(Kinds.ANY, "op/Plumbing.callLocal SAfsc>R"),
  CALL_INHERITED(Kinds.ANY, "op/Plumbing.callInherited SAfsc>R"),
  CALL_SIMUL(Kinds.ANY, "vm/Calls.runSimul SAfm>R"),
  CALL_OTHER(Kinds.ANY, "vm/Calls.runOther OSAfm>R"),
  EVALUATE(Kinds.ANY, "op/Plumbing.evaluate OAm>R"),
  EVALUATE_AS_CALLER(Kinds.ANY, "op/Plumbing.evaluateAsCaller Om>O"),
  THIS_OBJECT(Kinds.OTHER, "op/Plumbing.thisObject s>O"),
  SSCANF(Kinds.OTHER, "efun/text/Sscanf.scan OOfm>A"),
  PARSE_COMMAND(Kinds.OTHER, "efun/parsecommand/ParseCommand.parse OOOfm>A"),
  COUNTED(Kinds.OTHER, "efun/EfunArguments.counted AIIS>A"),
  ARGUMENT(Kinds.ANY, "vm/Calls.optionalArgument Af>O"),
  REST_ARGUMENTS(Kinds.OTHER, "efun/EfunArguments.rest Af>A"),

  CASE_NUMBER(Kinds.INT, "#NOP I>I", "op/Control.caseNumber T>I"),
  SECTION_OF_STRING(Kinds.INT, "op/Control.sectionOfString OOf>I"),
  SECTION_OF_RANGE(Kinds.INT, "op/Control.sectionOfRange IOm>I"),
  ITEMS(Kinds.STRING | Kinds.OTHER, "op/Control.items O>O"),
  END_OF_ITEMS(Kinds.INT, "op/Control.endOf O>I"),
  ITEM_AT(Kinds.ANY, "op/Control.itemAt IOm>O", "op/Control.taggedItemAt IOm>T"),
  POSITION_AFTER(Kinds.INT, "op/Control.positionAfter IOm>I"),
  KEY_AT(Kinds.ANY, "op/Control.keyAt IO>O"),
  KEYS(Kinds.OTHER, "op/Control.keys Om>O"),

  DEFER_MARK(Kinds.INT, "op/Control.deferMark m>I"),
  RUN_DEFERRED(Kinds.INT, "op/Control.runDeferred Im>V"),
  VALUE_OF_KEY(Kinds.ANY, "op/Control.valueOfKey OIO>O"),
  MICROSECONDS(Kinds.INT, "op/Control.microseconds >I"),

  NEW_FRAME(Kinds.OTHER, "op/Plumbing.newFrame f>A"),
  SLOT(Kinds.ANY, "op/Plumbing.slot Af>O"),
  ESCAPING_SLOT(Kinds.ANY, "op/Plumbing.escapingSlot Af>O"),
  SET_SLOT(Kinds.INT, "op/Plumbing.setSlot OAf>V");

  private final int kinds;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Overload> overloads;

  Op(int kinds, String... overloads) {
    this.kinds = kinds;
    Overload[] parsed = new Overload[overloads.length];
    for (int i = 0; i < parsed.length; i++) {
      parsed[i] = Overload.parse(overloads[i]);
    }
    this.overloads = List.of(parsed);
  }

  /** What the result may be, whatever the operands. */
  public int kinds() {
    return kinds;
  }

  /** In order of preference. */
  public List<Overload> overloads() {
    return overloads;
  }

  /** Whether the result comes from storage, and is as cheap to have boxed as tagged. */
  public boolean isFetch() {
    return this == GLOBAL
        || this == INDEX
        || this == INDEX_TO_CHANGE
        || this == MEMBER
        || this == ITEM_AT;
  }

  /** Whether a function may be called, or the depth of calls be read. */
  public boolean mayRunLpc() {
    return switch (this) {
      case CALL_LOCAL,
          CALL_INHERITED,
          CALL_SIMUL,
          CALL_OTHER,
          EVALUATE,
          EVALUATE_AS_CALLER,
          PARSE_COMMAND,
          DEFER_MARK,
          RUN_DEFERRED ->
          true;
      default -> false;
    };
  }

  /** Whether an operand or the result is probably a number. */
  public boolean isArithmetic() {
    return switch (this) {
      case SUBTRACT,
          MULTIPLY,
          DIVIDE,
          MODULO,
          BIT_AND,
          BIT_OR,
          BIT_XOR,
          SHIFT_LEFT,
          SHIFT_RIGHT,
          COMPLEMENT,
          NEGATE,
          INCREMENT,
          INT_OPERAND,
          TO_INT,
          TO_FLOAT,
          LESS,
          LESS_EQUAL,
          GREATER,
          GREATER_EQUAL,
          BOUND ->
          true;
      default -> false;
    };
  }
}
