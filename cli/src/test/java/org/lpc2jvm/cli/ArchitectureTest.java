package org.lpc2jvm.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lpc2jvm.runtime.internal.config.Dialect;
import org.lpc2jvm.runtime.internal.config.Quirk;
import org.lpc2jvm.runtime.internal.vm.Machine;
import org.lpc2jvm.runtime.internal.vm.Reply;
import org.lpc2jvm.runtime.internal.world.Driver;
import org.lpc2jvm.runtime.internal.world.WorldLocal;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.lpc2jvm");

  private static final String RUNTIME = "org.lpc2jvm.runtime.internal.";

  /** The runtime's layers, the lowest first. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("value"),
          List.of("program", "config"),
          List.of("vm"),
          List.of("op"),
          List.of("file", "store"),
          List.of("world"),
          List.of("user", "net"),
          List.of("efun"),
          List.of("embed", "launch"));

  @Test
  void noInternalPackagesImportEachOtherInACircle() {
    slices().assignedFrom(new InternalPackages()).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void eachLayerOfTheRuntimeUsesOnlyThoseBelowIt() {
    List<String> above = new ArrayList<>();
    for (int level = LAYERS.size() - 1; level >= 0; level--) {
      List<String> layer = LAYERS.get(level).stream().map(name -> RUNTIME + name + "..").toList();
      if (above.isEmpty()) {
        // Only the top layer works for the public API.
        above.add("org.lpc2jvm.runtime");
      } else {
        layer.forEach(each -> forbid(each, above.toArray(new String[0])));
      }
      above.addAll(layer);
    }
  }

  @Test
  void everyPackageOfTheRuntimeIsInALayer() {
    for (JavaClass each : CLASSES) {
      if (each.getName().startsWith(RUNTIME)) {
        String top = each.getName().substring(RUNTIME.length()).split("\\.", -1)[0];
        assertTrue(LAYERS.stream().anyMatch(layer -> layer.contains(top)), each.getName());
      }
    }
  }

  @Test
  void thePartsOfAWorldAreGivenWhatTheyUse() {
    noClasses()
        .that()
        .resideInAPackage(RUNTIME + "world")
        .and()
        .doNotBelongToAnyOf(WorldLocal.class)
        .should()
        .callMethod(Driver.class, "of", Machine.class)
        .check(CLASSES);
  }

  @Test
  void nothingOutsideItsTableNamesADialect() {
    for (Dialect dialect : Dialect.values()) {
      noClasses()
          .that()
          .doNotBelongToAnyOf(Dialect.class)
          .should()
          .accessField(Dialect.class, dialect.name())
          .check(CLASSES);
    }
  }

  @Test
  void everyQuirkIsInADialectAndIsAskedFor() {
    for (Quirk quirk : Quirk.values()) {
      assertTrue(Dialect.optionFor(quirk).startsWith("--dialect "));
      assertTrue(
          CLASSES.get(Quirk.class).getField(quirk.name()).getAccessesToSelf().stream()
              .map(access -> access.getOriginOwner())
              .anyMatch(
                  user -> !user.isEquivalentTo(Quirk.class) && !user.isEquivalentTo(Dialect.class)),
          quirk + " changes nothing");
    }
  }

  @Test
  void repliesStayBelowThoseWhoWantValues() {
    methods()
        .that()
        .areAnnotatedWith(Reply.Given.class)
        .should()
        .onlyBeCalled()
        .byClassesThat(JavaClass.Predicates.resideInAnyPackage(RUNTIME + "vm", RUNTIME + "op"))
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, String> seen = new HashMap<>();
    for (JavaClass each : CLASSES) {
      if (each.isTopLevelClass() && !each.getSimpleName().equals("package-info")) {
        assertEquals(
            seen.computeIfAbsent(each.getSimpleName(), name -> each.getName()), each.getName());
      }
    }
  }

  @Test
  void theRuntimeStandsAlone() {
    forbid(
        "org.lpc2jvm.runtime..",
        "org.lpc2jvm.compiler..",
        "org.lpc2jvm.server..",
        "org.lpc2jvm.cli..",
        "org.objectweb..",
        "io.netty..");
  }

  @Test
  void theCompilerAndTheServerKnowNothingAboveThem() {
    forbid("org.lpc2jvm.compiler..", "org.lpc2jvm.server..", "org.lpc2jvm.cli..", "io.netty..");
    forbid("org.lpc2jvm.server..", "org.lpc2jvm.cli..", "picocli..");
  }

  @Test
  void theEmitterKnowsNoSyntax() {
    forbid(
        "..compiler.internal.emit..",
        "..internal.syntax..",
        "..internal.parse..",
        "..internal.typed..");
  }

  @Test
  void noJdkInternalsAreUsed() {
    forbid("org.lpc2jvm..", "sun..", "jdk.internal..");
  }

  @Test
  void worldsShareNoStaticVariable() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(CLASSES);
  }

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(CLASSES);
  }

  /** Each package with {@code internal} in its name, by itself. */
  private static final class InternalPackages implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName();
      return name.startsWith("org.lpc2jvm.") && name.contains(".internal")
          ? SliceIdentifier.of(name)
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "internal packages";
    }
  }
}
