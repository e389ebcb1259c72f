package dev.plumbline.interop;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.plumbline.interop.rrfc4.Pose2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dependencies between this module's packages. */
class ArchitectureTest {
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .importUrl(Pose2D.class.getProtectionDomain().getCodeSource().getLocation());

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
          jaus    |
          mavlink |
          rrfc4   |
          ros     |
          ros1    | ros
          ros2    | ros
          """)
  void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    String others = allowed == null ? name : name + "|" + allowed.replace(' ', '|');
    noClasses()
        .that()
        .resideInAPackage("dev.plumbline.interop." + name + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.plumbline\\.interop\\.(?!(" + others + ")\\.).*")
        .check(MODULE);
  }
}
