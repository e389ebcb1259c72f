package dev.plumbline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.plumbline.wire.Codec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dependencies between this module's packages. */
class ArchitectureTest {
  private static final JavaClasses MODULE =
      new ClassFileImporter()
          .importUrl(Codec.class.getProtectionDomain().getCodeSource().getLocation());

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
          internal    |
          wire        |
          numbers     |
          time        | internal
          geometry    | internal
          conventions | internal geometry
          geodesy     | internal geometry
          kinematics  | internal geometry
          pose        | internal geometry geodesy
          support     | internal geometry numbers time wire
          stream      | support wire
          """)
  void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    String others = allowed == null ? name : name + "|" + allowed.replace(' ', '|');
    noClasses()
        .that()
        .resideInAPackage("dev.plumbline." + name + "..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.plumbline\\.(?!(" + others + "|annotations|model)\\.).*")
        .check(MODULE);
  }
}
