package org.lpc2jvm.runtime.internal.efun.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lpc2jvm.runtime.internal.efun.Efun;
import org.lpc2jvm.runtime.internal.efun.EfunPackage;
import org.lpc2jvm.runtime.internal.program.Access;
import org.lpc2jvm.runtime.internal.program.Layout;
import org.lpc2jvm.runtime.internal.program.LpcType;
import org.lpc2jvm.runtime.internal.program.Modifiers;
import org.lpc2jvm.runtime.internal.program.ProgramInfo;
import org.lpc2jvm.runtime.internal.value.LpcArray;
import org.lpc2jvm.runtime.internal.value.LpcError;
import org.lpc2jvm.runtime.internal.value.LpcString;
import org.lpc2jvm.runtime.internal.vm.LpcObject;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Program;
import org.lpc2jvm.runtime.internal.vm.Target;
import org.lpc2jvm.runtime.internal.world.HeapWalk;

/** What an object's program declares and inherits. */
public final class ProgramEfuns implements EfunPackage {
  private static final int WITH_TYPES = 1;
  private static final int OWN_ONLY = 2;
  private static final int SAME_PROGRAM = 1;
  private static final int SAME_FILE = 2;

  @Efun(
      value = "string function_exists(string name, object ob?, int any?)",
      doc =
          "The program that defines a public function of an object, or 0. With `any`, protected and"
              + " private functions count too.")
  public static @Nullable String functionExists(
      Machine machine, String name, @Nullable LpcObject given, @Nullable Long any) {
    LpcObject object = given == null ? machine.current() : given;
    Target target = object.isDestructed() ? null : object.program().find(name);
    return target == null || (target.access() != Access.PUBLIC && (any == null || any == 0))
        ? null
        : target.member().owner().info().objectName();
  }

  @Efun(
      value = "int inherits(string file, object ob = this_object())",
      doc = "1 if an object inherits a loaded file, 2 if it inherits an older version, else 0.")
  public static int inherits(Machine machine, String file, LpcObject object) {
    LpcObject parent = machine.objects().find(file);
    return parent == null ? 0 : inheritance(object.program(), parent.program());
  }

  @Efun(
      value = {
        "string* shallow_inherit_list(object ob = this_object())",
        "string* inherit_list(object ob = this_object())"
      },
      doc = "The files that an object inherits directly.")
  public static LpcArray shallowInheritList(LpcObject object) {
    return filesOf(object.program().parents());
  }

  @Efun(
      value = "string* deep_inherit_list(object ob = this_object())",
      doc = "All the files that an object inherits, the nearest first.")
  public static LpcArray deepInheritList(Machine machine, LpcObject object) {
    List<Program> all = new ArrayList<>(object.program().parents());
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).parents());
      machine.limits().arraySize(all.size());
    }
    return filesOf(all);
  }

  @Efun(
      value = "mixed* functions(object ob, int flags = 0)",
      in = "contrib",
      doc =
          "The names of an object's functions. Flag 1 gives each as `({ name, count, return type,"
              + " parameter types... })`, and flag 2 leaves out the inherited ones.")
  public static LpcArray functions(Machine machine, LpcObject object, long flags) {
    Layout layout = object.program().layout();
    List<ProgramInfo.Function> functions = new ArrayList<>();
    if ((flags & OWN_ONLY) != 0) {
      functions.addAll(layout.info().functions());
    } else {
      for (String name : layout.functionNames()) {
        functions.add(Objects.requireNonNull(layout.function(name)).function());
      }
    }
    List<Object> rows = new ArrayList<>();
    for (ProgramInfo.Function function : functions) {
      List<Object> row = new ArrayList<>();
      row.add(LpcString.of(function.name()));
      row.add((long) function.parameters().size());
      row.add(typeName(machine, "", function.returnType()));
      for (LpcType parameter : function.parameters()) {
        row.add(typeName(machine, "", parameter));
      }
      rows.add((flags & WITH_TYPES) != 0 ? LpcArray.from(row) : row.get(0));
    }
    return LpcArray.from(rows);
  }

  @Efun(
      value = "mixed* variables(object ob, int with_types = 0)",
      in = "contrib",
      doc = "The names of an object's variables, or each as `({ name, type })`.")
  public static LpcArray variables(Machine machine, LpcObject object, long withTypes) {
    List<Object> rows = new ArrayList<>();
    addVariables(machine, object.program(), withTypes != 0, rows);
    return LpcArray.from(rows);
  }

  @Efun(
      value = "mixed* classes(object ob, int with_members = 0)",
      in = "contrib",
      doc = "The names of an object's classes, or each as `({ name, ({ member, type })... })`.")
  public static LpcArray classes(Machine machine, LpcObject object, long withMembers) {
    List<Object> rows = new ArrayList<>();
    for (ProgramInfo.ClassType type : object.program().layout().classes().values()) {
      List<Object> row = new ArrayList<>();
      row.add(LpcString.of(type.name()));
      for (int i = 0; i < type.memberNames().size(); i++) {
        LpcString name = LpcString.of(type.memberNames().get(i));
        row.add(LpcArray.of(name, typeName(machine, "", type.memberTypes().get(i))));
      }
      rows.add(withMembers != 0 ? LpcArray.from(row) : row.get(0));
    }
    return LpcArray.from(rows);
  }

  @Efun(value = "int num_classes(object ob)", in = "contrib", doc = "How many classes `ob` knows.")
  public static int numClasses(LpcObject object) {
    return object.program().layout().classes().size();
  }

  @Efun(
      value = "mixed fetch_variable(string name, object ob?)",
      in = "contrib",
      doc = "The value of a variable of this object, or of one of `ob` that is not private.")
  public static Object fetchVariable(Machine machine, String name, @Nullable LpcObject given) {
    LpcObject object = given == null ? machine.current() : given;
    return object.variable(slotOf(machine, object, name));
  }

  @Efun(
      value = "void store_variable(string name, mixed value, object ob?)",
      in = "contrib",
      doc = "Sets a variable of this object, or one of `ob` that is not private.")
  public static void storeVariable(
      Machine machine, String name, Object value, @Nullable LpcObject given) {
    LpcObject object = given == null ? machine.current() : given;
    object.setVariable(slotOf(machine, object, name), value);
  }

  @Efun(
      value = "int replaceable(object ob, string* ignored?)",
      in = "contrib",
      doc =
          "Whether `replace_program` would lose nothing: `ob` defines no function but `create` and"
              + " the ignored ones, and holds no pointer to its own code.")
  public static boolean replaceable(Machine machine, LpcObject object, @Nullable LpcArray ignored) {
    for (ProgramInfo.Function function : object.program().info().functions()) {
      if (function.isDefined()
          && !function.name().equals("create")
          && (ignored == null || ignored.indexOf(LpcString.of(function.name()), 0) < 0)) {
        return false;
      }
    }
    return object != machine.simulEfuns() && !HeapWalk.holdsOwnCode(machine, object);
  }

  private static int inheritance(Program heir, Program wanted) {
    for (Program parent : heir.parents()) {
      int found;
      if (parent.info().file().equals(wanted.info().file())) {
        found = parent == wanted ? SAME_PROGRAM : SAME_FILE;
      } else {
        found = inheritance(parent, wanted);
      }
      if (found != 0) {
        return found;
      }
    }
    return 0;
  }

  private static LpcArray filesOf(List<Program> programs) {
    Object[] files = new Object[programs.size()];
    for (int i = 0; i < files.length; i++) {
      files[i] = LpcString.of(programs.get(i).info().file());
    }
    return LpcArray.of(files);
  }

  private static void addVariables(
      Machine machine, Program program, boolean withTypes, List<Object> rows) {
    for (Program parent : program.parents()) {
      addVariables(machine, parent, withTypes, rows);
    }
    for (ProgramInfo.Variable variable : program.info().variables()) {
      LpcString name = LpcString.of(variable.name());
      String modifiers = wordsOf(machine, variable.modifiers());
      rows.add(withTypes ? LpcArray.of(name, typeName(machine, modifiers, variable.type())) : name);
    }
  }

  private static String wordsOf(Machine machine, Modifiers modifiers) {
    String access = modifiers.access().name().toLowerCase(Locale.ROOT) + " ";
    String words =
        machine.config().hasOption("SENSIBLE_MODIFIERS")
            ? access + (modifiers.nosave() ? "nosave " : "")
            : (modifiers.access() == Access.PRIVATE ? access : "")
                + (modifiers.nosave() ? "static " : "");
    return words + (modifiers.nomask() ? "nomask " : "");
  }

  private static LpcString typeName(Machine machine, String modifiers, LpcType type) {
    String name = type.kind() == LpcType.Kind.CLASS ? "class " : type.element().toString();
    if (type.array() && machine.config().hasOption("ARRAY_RESERVED_WORD")) {
      name = type.kind() == LpcType.Kind.MIXED ? "array" : name + " array";
    } else if (type.array()) {
      name += " *";
    }
    return LpcString.of(modifiers + name);
  }

  private static int slotOf(Machine machine, LpcObject object, String name) {
    Layout.Global global = object.program().layout().variable(name);
    if (global == null
        || (object != machine.current()
            && !global.modifiers().access().isAtLeast(Access.PROTECTED))) {
      throw new LpcError("Variable named '" + name + "' does not exist or is not visible!\n");
    }
    return global.slot();
  }
}
