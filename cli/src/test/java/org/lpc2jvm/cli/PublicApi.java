package org.lpc2jvm.cli;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Describes classes as facts that users' code relies on, one to a line. A compatible change only
 * adds facts, and none that asks more of a class that users have already written.
 */
final class PublicApi {
  private static final String OPEN = "can be extended";
  private static final String DUTY = "requires ";
  private static final String SEPARATOR = ": ";

  private PublicApi() {}

  /** The facts of the classes in these packages, but not in those below them. */
  static SortedSet<String> ofPackages(Set<String> packages) {
    SortedSet<String> facts = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(packages)) {
      if (packages.contains(type.getPackageName())) {
        facts.addAll(of(type.reflect()));
      }
    }
    return facts;
  }

  static List<String> of(Class<?> type) {
    if (!isVisible(type)) {
      return List.of();
    }
    List<String> facts = new ArrayList<>(header(type));
    addSupertypes(type, facts);
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor)) {
        facts.add(modifiers(constructor) + signature("new", constructor));
      }
    }
    Stream.concat(Stream.of(type.getFields()), Stream.of(type.getDeclaredFields()))
        .filter(PublicApi::isVisible)
        .forEach(field -> facts.add(describe(field)));
    Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .filter(method -> isVisible(method) && !isEveryones(method))
        .forEach(method -> facts.addAll(describe(method, isOpen(type))));
    return facts.stream().distinct().map(fact -> type.getName() + SEPARATOR + fact).toList();
  }

  /** How {@code present} would break code that was written for {@code released}. */
  static List<String> breaks(List<String> released, Set<String> present) {
    List<String> breaks = new ArrayList<>();
    for (String fact : released) {
      if (!present.contains(fact) && !isDuty(fact)) {
        breaks.add("gone or changed: " + fact);
      }
    }
    for (String fact : present) {
      String owner = fact.substring(0, fact.indexOf(SEPARATOR));
      if (isDuty(fact) && !released.contains(fact) && released.contains(owner + SEPARATOR + OPEN)) {
        breaks.add("new for users to supply: " + fact);
      }
    }
    return breaks;
  }

  private static boolean isDuty(String fact) {
    return fact.contains(SEPARATOR + DUTY);
  }

  private static List<String> header(Class<?> type) {
    List<String> facts = new ArrayList<>();
    String kind = type.isAnnotation() ? "annotation" : type.isInterface() ? "interface" : "class";
    facts.add((kind + " " + variables(type.getTypeParameters())).strip());
    if (isOpen(type)) {
      facts.add(OPEN);
    }
    if (!Modifier.isAbstract(type.getModifiers())) {
      facts.add("is not abstract");
    }
    Retention retention = type.getAnnotation(Retention.class);
    if (retention != null) {
      facts.add("is retained at " + retention.value());
    }
    Target target = type.getAnnotation(Target.class);
    if (target != null) {
      Stream.of(target.value()).forEach(place -> facts.add("applies to " + place));
    }
    return facts;
  }

  private static void addSupertypes(Class<?> type, List<String> facts) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    List<Type> generic = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
      parents.add(type.getSuperclass());
      generic.add(type.getGenericSuperclass());
    }
    for (int i = 0; i < parents.size(); i++) {
      if (isVisible(parents.get(i))) {
        facts.add("is a " + generic.get(i).getTypeName());
      }
      if (!isJdk(parents.get(i))) {
        addSupertypes(parents.get(i), facts);
      }
    }
  }

  private static String describe(Field field) {
    String access = Modifier.toString(field.getModifiers() & ~Modifier.TRANSIENT);
    return access + " " + field.getName() + " -> " + field.getGenericType().getTypeName();
  }

  private static List<String> describe(Method method, boolean open) {
    String signature =
        signature(method.getName(), method) + " -> " + method.getGenericReturnType().getTypeName();
    List<String> facts = new ArrayList<>(List.of(modifiers(method) + signature));
    int modifiers = method.getModifiers();
    if (open && Modifier.isAbstract(modifiers) && method.getDefaultValue() == null) {
      facts.add(DUTY + signature);
    }
    if (open
        && !method.getDeclaringClass().isInterface()
        && (modifiers & (Modifier.FINAL | Modifier.STATIC)) == 0) {
      facts.add("can override " + signature);
    }
    return facts;
  }

  private static String signature(String name, Executable code) {
    String parameters = names(code.getGenericParameterTypes(), ", ");
    String thrown = names(code.getGenericExceptionTypes(), ", ");
    return name
        + variables(code.getTypeParameters())
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
  }

  private static String modifiers(Member member) {
    int kept = Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC;
    return Modifier.toString(member.getModifiers() & kept) + " ";
  }

  /** Whether users can write a subclass, an implementation or a use of an annotation. */
  private static boolean isOpen(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors()).anyMatch(PublicApi::isVisible));
  }

  /** What is inherited ready-made from the JDK varies with its version, and is not our promise. */
  private static boolean isEveryones(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return isJdk(owner)
        && (!Modifier.isAbstract(method.getModifiers()) || owner == Annotation.class);
  }

  private static boolean isJdk(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(Member member) {
    return isVisible(member.getModifiers()) && !member.isSynthetic();
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
