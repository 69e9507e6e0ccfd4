package dev.tiller.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(
                    place -> !place.contains("test-classes") && !place.contains("-test-") && !place.contains("testkit"))
            .importPackages("dev.tiller");

    @Test
    void dependenciesPointDownTheModules() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy("dev.tiller.cli..")
                .layer("app")
                .definedBy("dev.tiller.app..")
                .layer("viz")
                .definedBy("dev.tiller.viz..")
                .layer("bridge")
                .definedBy("dev.tiller.pntos..")
                .layer("tree")
                .definedBy("dev.tiller.bt..")
                .layer("blackboard")
                .definedBy("dev.tiller.blackboard..")
                .whereLayer("app")
                .mayOnlyAccessLayers("viz", "bridge", "tree", "blackboard")
                .whereLayer("viz")
                .mayOnlyAccessLayers("tree", "blackboard")
                .whereLayer("bridge")
                .mayOnlyAccessLayers("tree", "blackboard")
                .whereLayer("tree")
                .mayOnlyAccessLayers("blackboard")
                .whereLayer("blackboard")
                .mayNotAccessAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void thePartsOfTheBridgeAndOfTheTreeFormNoCycle() {
        slices().matching("dev.tiller.pntos.(*)..").should().beFreeOfCycles().check(PRODUCT);
        slices().matching("dev.tiller.bt.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void leavesReachTheNavigationPluginsOnlyThroughKeys() {
        noClasses()
                .that()
                .resideInAPackage("..runtime.leaves..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..pntos.api..", "..pntos.navigation..", "..runtime.orchestration", "..runtime.controller..")
                .check(PRODUCT);
    }

    @Test
    void navigationKnowsNeitherTheTreeNorTheSimulatorsTruth() {
        noClasses()
                .that()
                .resideInAnyPackage("..pntos.navigation..", "..runtime.orchestration..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.tiller.bt..", "..pntos.simulator..")
                .check(PRODUCT);
    }

    @Test
    void thereIsNoProcessWideVariable() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineEndsTheProcess() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.tiller.cli..")
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }
}
