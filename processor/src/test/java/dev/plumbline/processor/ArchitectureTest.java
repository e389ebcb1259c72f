package dev.plumbline.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dependencies between this module's packages. */
class ArchitectureTest {
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .importUrl(PlumblineProcessor.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.plumbline.(**)").should().beFreeOfCycles().check(MODULE);
  }

  /** A name stands for a package and those within it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          errors         |
          types          |
          schema         |
          pack           | text
          rounds         | errors types
          convert        | errors types
          text           | errors types convert
          adapter        | errors types convert text rounds
          adapter.read   | errors types convert
          adapter.plan   | errors types convert adapter.read
          adapter.write  | errors types convert text adapter.read adapter.plan
          message        | errors types convert text rounds
          document       | errors types convert text rounds message pack
          document.model | errors types convert text message
          document.html  | types text message document.model
          document.json  | types text message document.model
          """)
  void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    String others = allowed == null ? name : name + "|" + allowed.replace(' ', '|');
    noClasses()
        .that()
        .resideInAPackage("dev.plumbline.processor.internal." + name + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.plumbline\\.processor\\.internal\\.(?!(" + others + ")\\.).*")
        .check(MODULE);
  }

  @Test
  void theProcessorNeedsNeitherTheCheckerNorTheRuntimeNorJavacsInternals() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "dev\\.plumbline\\.(?!processor|model|annotations).*|com\\.sun\\.tools\\..*")
        .check(MODULE);
  }
}
