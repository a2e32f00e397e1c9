package org.vaadin.addons.deepgrid.it.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Which module may know which, and what keeps one jar working on Vaadin 24 and 25. */
class ArchitectureTest {
  private static final String ROOT = "org.vaadin.addons.deepgrid";
  private static final Pattern TEST_CODE = Pattern.compile(".*(/test(-classes)?/|-tests\\.jar).*");
  private static final Pattern JSON_TYPE =
      Pattern.compile("elemental/json|com/fasterxml/jackson|tools/jackson");

  private static final JavaClasses CLASSES =
      new ClassFileImporter().withImportOption(ArchitectureTest::isProduct).importPackages(ROOT);

  private static final DescribedPredicate<JavaClass> JOOQ = resideInAPackage(ROOT + ".jooq..");
  private static final DescribedPredicate<JavaClass> JPA = resideInAPackage(ROOT + ".jpa..");
  private static final DescribedPredicate<JavaClass> SEEK =
      resideInAPackage(ROOT + ".internal.seek..");
  private static final DescribedPredicate<JavaClass> DEMO = resideInAPackage(ROOT + ".demo..");
  private static final DescribedPredicate<JavaClass> SELENIUM =
      resideInAPackage(ROOT + ".selenium..");
  private static final DescribedPredicate<JavaClass> ADD_ON =
      resideInAPackage(ROOT + "..").and(not(SEEK.or(JOOQ).or(JPA).or(DEMO).or(SELENIUM)));
  private static final DescribedPredicate<JavaClass> FLOW =
      resideInAnyPackage("java..", "com.vaadin.flow..", "org.jspecify..", "org.slf4j..");

  @Test
  void theAddOnKnowsFlowButNoSqlNoSeekEngineAndNoSpringBeyondPageables() {
    classes()
        .that(
            ADD_ON
                .and(not(JavaClass.Predicates.simpleName("Pageables")))
                .and(not(JavaClass.Predicates.simpleName("HasDataViews"))))
        .should()
        .onlyDependOnClassesThat(
            ADD_ON.or(FLOW).or(resideInAnyPackage("jakarta.servlet..", "org.dhatim.fastexcel..")))
        .check(CLASSES);
  }

  @Test
  void theSeekEngineKnowsTheAddOnButNeitherJooqNorJpa() {
    classes()
        .that(SEEK)
        .should()
        .onlyDependOnClassesThat(SEEK.or(ADD_ON).or(FLOW).or(resideInAPackage("javax.sql..")))
        .check(CLASSES);
  }

  @Test
  void theJpaModuleKnowsTheAddOnAndJpaButNoJooqAndNoDriver() {
    classes()
        .that(JPA)
        .should()
        .onlyDependOnClassesThat(
            JPA.or(SEEK)
                .or(ADD_ON)
                .or(FLOW)
                .or(
                    resideInAnyPackage(
                        "jakarta.persistence..",
                        "javax.sql..",
                        "org.hibernate..",
                        "org.springframework.data.jpa..",
                        "org.springframework.orm.jpa..",
                        "org.springframework.transaction.support..")))
        .check(CLASSES);
  }

  @Test
  void onlyTheClassesNamedAfterHibernateKnowIt() {
    assertThat(jpaClassesThatName("org/hibernate/"))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("Hibernate"));
  }

  @Test
  void onlyTheClassesThatTakeASpecificationOrJoinATransactionKnowSpring() {
    assertThat(jpaClassesThatName("org/springframework/"))
        .containsOnly(
            "Specifications",
            "SpringTransactions",
            "JpaSource",
            "JpaDataProvider",
            "JpaTreeDataProvider");
  }

  @Test
  void theJooqModuleKnowsTheAddOnAndJooqButNoSpringAndNoDriver() {
    classes()
        .that(JOOQ)
        .should()
        .onlyDependOnClassesThat(
            JOOQ.or(SEEK).or(ADD_ON).or(FLOW).or(resideInAnyPackage("org.jooq..", "javax.sql..")))
        .check(CLASSES);
  }

  @Test
  void thePageObjectKnowsOnlySelenium() {
    classes()
        .that(SELENIUM)
        .should()
        .onlyDependOnClassesThat(
            SELENIUM.or(resideInAnyPackage("java..", "org.jspecify..", "org.openqa.selenium..")))
        .check(CLASSES);
  }

  @Test
  void theDemoUsesOnlyThePublicApi() {
    noClasses()
        .that(DEMO)
        .should()
        .dependOnClassesThat(resideInAPackage(ROOT + "..internal.."))
        .check(CLASSES);
  }

  @Test
  void theInternalPackagesFormNoCycle() {
    slices()
        .matching(ROOT + ".(**)")
        .should()
        .beFreeOfCycles()
        .check(CLASSES.that(resideInAPackage(ROOT + ".internal..")));
  }

  @Test
  void noTwoLibraryClassesShareAName() {
    assertThat(CLASSES.that(ADD_ON.or(SEEK).or(JOOQ).or(JPA).or(SELENIUM)))
        .filteredOn(JavaClass::isTopLevelClass)
        .extracting(JavaClass::getSimpleName)
        .filteredOn(name -> !name.equals("package-info"))
        .contains("Pager")
        .doesNotHaveDuplicates();
  }

  /** The constant pool is searched, since it also names the return type of every called method. */
  @Test
  void noLibraryClassNamesAJsonType() {
    assertThat(CLASSES.that(ADD_ON.or(SEEK).or(JOOQ).or(JPA)))
        .isNotEmpty()
        .filteredOn(type -> JSON_TYPE.matcher(bytecode(type)).find())
        .isEmpty();
  }

  /** The top-level classes whose bytecode, or that of a class in them, names a package. */
  private static List<String> jpaClassesThatName(String path) {
    return CLASSES.that(JPA).stream()
        .filter(type -> bytecode(type).contains(path))
        .map(type -> type.getName().replaceAll(".*\\.|\\$.*", ""))
        .toList();
  }

  private static boolean isProduct(Location location) {
    return !location.matches(TEST_CODE);
  }

  private static String bytecode(JavaClass type) {
    try (InputStream in = type.getSource().orElseThrow().getUri().toURL().openStream()) {
      return new String(in.readAllBytes(), ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
