package org.lpc2jvm.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.lpc2jvm");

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
  void thePassesFormNoCycle() {
    slices()
        .matching("org.lpc2jvm.compiler.internal.(*)..")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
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
}
