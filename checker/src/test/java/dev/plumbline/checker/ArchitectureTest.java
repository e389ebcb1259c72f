package dev.plumbline.checker;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dependencies between packages that docs/contributing.md describes. */
class ArchitectureTest {
  private static final JavaClasses CHECKER =
      new ClassFileImporter()
          .importUrl(CheckerProcessor.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.plumbline.(**)").should().beFreeOfCycles().check(CHECKER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tags     |
          options  |
          javac    | options
          declared | tags
          sources  | tags declared javac
          report   | tags options
          body     | tags declared sources report javac
          members  | tags declared report body
          infer    | tags declared sources body javac
          fix      | tags declared report infer javac
          """)
  void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    String others = allowed == null ? name : name + "|" + allowed.replace(' ', '|');
    noClasses()
        .that()
        .resideInAPackage("..internal." + name + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.plumbline\\.checker\\.(?!internal\\.(" + others + ")\\.).*")
        .check(CHECKER);
  }

  @Test
  void theAlgebraKnowsNothingOfTheCompiler() {
    noClasses()
        .that()
        .resideInAPackage("..internal.tags")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun..")
        .check(CHECKER);
  }

  @Test
  void onlyTheHacksUseReflectionOnFieldsOrSteerTheCompiler() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..internal.javac", "..sources.stubs")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.lang\\.reflect\\.Field|com\\.sun\\.tools\\.javac\\.(main\\..*|comp\\.(Todo|Attr))")
        .check(CHECKER);
  }

  @Test
  void theCheckerNeedsNeitherTheProcessorNorTheRuntime() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.plumbline\\.(?!checker|model|annotations).*")
        .check(CHECKER);
  }
}
