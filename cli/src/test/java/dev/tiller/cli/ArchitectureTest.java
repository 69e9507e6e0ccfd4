package dev.tiller.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tiller.testkit.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    /** The comparison of APIs goes by the name, and programs go by the exports, so the two must agree. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "blackboard",
                "bt-core",
                "viz",
                "app",
                "pntos-bridge/api",
                "pntos-bridge/cyphal",
                "pntos-bridge/lcm",
                "pntos-bridge/navigation",
                "pntos-bridge/runtime",
                "pntos-bridge/simulator"
            })
    void aLibraryExportsExactlyThePackagesThatAreNotCalledInternal(String module) throws IOException {
        Path sources = Needs.project(module + "/src/main/java");
        List<String> exported = Pattern.compile("exports ([\\w.]+);")
                .matcher(Files.readString(sources.resolve("module-info.java")))
                .results()
                .map(export -> export.group(1))
                .toList();
        try (Stream<Path> files = Files.walk(sources)) {
            assertThat(files.filter(file -> file.endsWith("package-info.java"))
                            .map(file -> sources.relativize(file.getParent())
                                    .toString()
                                    .replace(File.separatorChar, '.'))
                            .filter(name -> !name.contains(".internal")))
                    .containsExactlyInAnyOrderElementsOf(exported);
        }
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
