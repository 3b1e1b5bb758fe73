package org.surebound.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.surebound.model.Model;
import org.surebound.model.internal.graph.PolynomialView;
import org.surebound.relaxations.internal.integer.CutPool;
import org.surebound.verify.internal.arithmetic.Rounding;
import org.surebound.verify.internal.certificate.Step;
import org.surebound.verify.internal.columns.Products;
import org.surebound.verify.internal.conic.FacialReduction;
import org.surebound.verify.internal.conic.FeasibleBox;
import org.surebound.verify.internal.domain.Halves;
import org.surebound.verify.internal.domain.KnownSolution;
import org.surebound.verify.internal.domain.ProvedBound;
import org.surebound.verify.internal.domain.RootBox;
import org.surebound.verify.internal.domain.StoredSubproblems;
import org.surebound.verify.internal.domain.Subproblem;
import org.surebound.verify.internal.explicit.ExplicitOptimum;
import org.surebound.verify.internal.forms.Box;
import org.surebound.verify.internal.forms.LinearConstraint;
import org.surebound.verify.internal.ledger.Ledger;
import org.surebound.verify.internal.lp.LpProof;
import org.surebound.verify.internal.moments.MomentBound;
import org.surebound.verify.internal.moments.MomentCut;
import org.surebound.verify.internal.moments.MomentRow;
import org.surebound.verify.internal.moments.Moments;
import org.surebound.verify.internal.points.ExistenceProof;
import org.surebound.verify.internal.points.ProvedPoint;
import org.surebound.verify.internal.points.ProvedRay;
import org.surebound.verify.internal.presolve.Presolve;
import org.surebound.verify.internal.rules.ConeRow;
import org.surebound.verify.internal.rules.ConvexForm;
import org.surebound.verify.internal.rules.Cut;
import org.surebound.verify.internal.rules.OnOffSquare;
import org.surebound.verify.internal.rules.Row;
import org.surebound.verify.internal.rules.StoredRows;
import org.surebound.verify.internal.vertices.BasicSolution;

/** The layering, and the boundary between what is believed and what is proved. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.surebound");

  @Test
  void eachLayerUsesOnlyThoseBeneathIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("model")
        .definedBy("org.surebound.model..")
        .layer("checker")
        .definedBy("org.surebound.checker..")
        .layer("verify")
        .definedBy("org.surebound.verify..")
        .layer("solvers")
        .definedBy("org.surebound.solvers..")
        .layer("relaxations")
        .definedBy("org.surebound.relaxations..")
        .layer("bnb")
        .definedBy("org.surebound", "org.surebound.bnb..")
        .layer("cli")
        .definedBy("org.surebound.cli..")
        .whereLayer("model")
        .mayNotAccessAnyLayer()
        .whereLayer("checker")
        .mayOnlyAccessLayers("model")
        .whereLayer("verify")
        .mayOnlyAccessLayers("model")
        .whereLayer("solvers")
        .mayOnlyAccessLayers("model")
        .whereLayer("relaxations")
        .mayOnlyAccessLayers("model", "verify", "solvers")
        .whereLayer("bnb")
        .mayOnlyAccessLayers("model", "verify", "solvers", "relaxations")
        .whereLayer("cli")
        .mayOnlyAccessLayers("model", "checker", "solvers", "bnb")
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"verify", "relaxations", "bnb"})
  void noInternalPackagesFormACycle(String module) {
    slices().matching("org.surebound." + module + ".(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noClassNameIsUsedTwice() {
    assertThat(CLASSES.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @Test
  void theApiPackageHoldsOnlyPublicTypes() {
    classes()
        .that()
        .resideInAPackage("org.surebound")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(CLASSES);
  }

  @Test
  void theCommandLineKnowsSolversOnlyByTheirPublicNames() {
    noClasses()
        .that()
        .resideInAPackage("org.surebound.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.surebound.solvers.internal..")
        .check(CLASSES);
  }

  @Test
  void theCheckerComputesOnlyInItsOwnRationals() {
    noClasses()
        .that()
        .resideInAPackage("org.surebound.checker..")
        .should()
        .callMethodWhere(
            describe(
                "computes in doubles, or with the library's fractions",
                call ->
                    call.getTarget()
                            .getRawReturnType()
                            .getName()
                            .matches("(?i).*(double|float|BigFraction|Polynomial)")
                        && !call.getTargetOwner().getName().startsWith("org.surebound.model.")))
        .check(CLASSES);
  }

  @Test
  void theCheckerSharesNoReformulationWithTheSolver() {
    noClasses()
        .that()
        .resideInAPackage("org.surebound.checker..")
        .should()
        .callMethodWhere(
            describe(
                "gives a polynomial view",
                call ->
                    call.getTarget().getRawReturnType().isEquivalentTo(PolynomialView.class)
                        || call.getTargetOwner().getSimpleName().equals("ConditionRows")
                        || call.getName().equals("asWritten")
                        || (call.getTargetOwner().isEquivalentTo(Model.class)
                            && call.getName().equals("snapshot"))))
        .check(CLASSES);
  }

  /** There, each call's direction is tested. A next integer has only one. */
  @Test
  void onlyVerifyChoosesARoundingDirection() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.surebound.verify..")
        .should()
        .callMethodWhere(
            describe(
                "rounds up or down",
                call ->
                    call.getTargetOwner().isEquivalentTo(Rounding.class)
                        && !call.getName().equals("nextIntegerDown")))
        .check(CLASSES);
  }

  @Test
  void onlyVerifyHasRules() {
    assertThat(Stream.of(Cut.class, MomentCut.class)).allMatch(Class::isSealed);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.surebound.verify..")
        .should()
        .beAssignableTo(Box.class)
        .orShould()
        .beAssignableTo(LinearConstraint.class)
        .check(CLASSES);
  }

  /** Anyone can make these, so nothing that holds a bound may take one. */
  @Test
  void noUnprovedConstraintReachesADomainOrALedger() {
    noMethods()
        .that()
        .arePublic()
        .and()
        .areDeclaredInClassesThat()
        .resideInAnyPackage("..verify.internal.domain", "..verify.internal.ledger")
        .and()
        .areDeclaredInClassesThat()
        .arePublic()
        .and()
        .areNotDeclaredIn(KnownSolution.class)
        .should()
        .haveRawParameterTypes(
            describe(
                "an unproved constraint or step",
                types ->
                    types.stream()
                        .anyMatch(
                            type ->
                                type.isEquivalentTo(LinearConstraint.class)
                                    || type.isEquivalentTo(Step.class))))
        .check(CLASSES);
  }

  @Test
  void boundsAreTakenOnTrustOnlyWhereBoxesAreStoredOrMoved() {
    Stream<JavaMethod> trusting =
        Stream.concat(
            CLASSES.get(StoredSubproblems.class).getMethods().stream(),
            CLASSES.get(Ledger.class).getMethods().stream()
                .filter(method -> method.getName().matches("load|exchange")));
    assertThat(
            trusting
                .flatMap(method -> method.getAccessesToSelf().stream())
                .map(JavaAccess::getOriginOwner)
                .filter(caller -> !caller.getName().startsWith("org.surebound.verify."))
                .map(JavaClass::getSimpleName))
        .containsOnly("Batch", "StateBytes", "OpenBoxes", "NodeQueue");
  }

  @Test
  void aRestartTakesItsBoundsOnlyFromARootOrAStoredLog() {
    assertThat(
            CLASSES.get(Presolve.class).getMethods().stream()
                .filter(method -> method.getName().matches("reopenWithin|replay"))
                .flatMap(method -> method.getAccessesToSelf().stream())
                .map(access -> access.getOriginOwner().getSimpleName()))
        .containsOnly("RootBox", "PresolveBytes");
  }

  @Test
  void cutsAreTakenOnTrustOnlyByATask() {
    assertThat(callersOf(StoredRows.class, "read")).containsOnly("CutPool");
    assertThat(callersOf(CutPool.class, "read")).containsOnly("Task");
  }

  private static Stream<String> callersOf(Class<?> owner, String name) {
    return CLASSES.get(owner).getMethods().stream()
        .filter(method -> method.getName().equals(name))
        .flatMap(method -> method.getAccessesToSelf().stream())
        .map(access -> access.getOriginOwner().getSimpleName());
  }

  @Test
  void onlySolversUseOjAlgo() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.surebound.solvers..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.ojalgo..")
        .check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        ProvedBound.class,
        ProvedPoint.class,
        ProvedRay.class,
        ExistenceProof.class,
        Row.class,
        MomentRow.class,
        Subproblem.class,
        RootBox.class,
        Presolve.class,
        Halves.class,
        Products.Factoring.class,
        ConvexForm.class,
        ConeRow.class,
        OnOffSquare.class,
        Moments.class,
        MomentBound.class,
        Ledger.class,
        LpProof.class,
        FeasibleBox.class,
        FacialReduction.class,
        BasicSolution.class,
        ExplicitOptimum.class
      })
  void onlyVerifyConstructsProofs(Class<?> proof) {
    JavaClass type = CLASSES.get(proof);
    assertThat(type.getModifiers()).contains(JavaModifier.FINAL);
    constructors().that().areDeclaredIn(proof).should().notBePublic().check(CLASSES);
    assertThat(type.getConstructorCallsToSelf())
        .isNotEmpty()
        .allSatisfy(
            call ->
                assertThat(call.getOriginOwner().getName()).startsWith("org.surebound.verify."));
  }
}
