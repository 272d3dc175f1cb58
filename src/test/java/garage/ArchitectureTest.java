package garage;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath(BuildOutput.folderOf(Main.class));

    @Test
    void packagesUseOnlyThoseBelowThem() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers().withOptionalLayers(true);
        for (String name : List.of("simulation", "input", "export", "generate", "check", "cli", "ui", "launch")) {
            layers = layers.layer(name).definedBy("garage." + name + "..");
        }
        layers = layers.whereLayer("simulation").mayNotAccessAnyLayer();
        for (String name : List.of("input", "export", "generate")) {
            layers = layers.whereLayer(name).mayOnlyAccessLayers("simulation");
        }
        layers = layers.whereLayer("check").mayOnlyAccessLayers("simulation", "input", "export", "generate");
        for (String name : List.of("cli", "ui")) {
            layers = layers.whereLayer(name).mayOnlyAccessLayers("simulation", "input", "export", "generate", "check");
        }
        layers.whereLayer("launch").mayNotBeAccessedByAnyLayer().check(PRODUCT);
    }

    @Test
    void theSearchAndTheDiagnosisKnowNoProcessAndNoLanguage() {
        noClasses()
                .that()
                .resideInAnyPackage("garage.check.search..", "garage.check.diagnosis..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "garage.check.process..",
                        "garage.check.compile..",
                        "garage.check.source..",
                        "garage.check.language..")
                .check(PRODUCT);
    }

    @Test
    void whatDiffersBetweenSystemsUsesNothingOfOurs() {
        noClasses()
                .that()
                .resideInAPackage("garage.system")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("garage\\.(?!system\\.).*")
                .check(PRODUCT);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("garage.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void theWindowsModelTouchesNoControl() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "garage.ui.playback..", "garage.ui.document..", "garage.ui.jobs..", "garage.ui.settings..")
                .or()
                .haveNameMatching(".*\\.(Dialogs|DialogService|Exports|SidePanel|CheckModel|Practice|Prediction)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(PRODUCT);
    }

    /** On some of Windows' network drives and RAM disks, these fail for a file that can be used. */
    @Test
    void noFileIsRefusedOnTheWordOfItsDrive() {
        for (String question : List.of("isWritable", "isReadable", "isExecutable", "getFileStore")) {
            noClasses().should().callMethod(Files.class, question, Path.class).check(PRODUCT);
        }
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(RealPath|NativeFolder)")
                .should()
                .callMethod(Path.class, "toRealPath", LinkOption[].class)
                .check(PRODUCT);
        // JavaVersion must run on Java 8, where no other package can be loaded.
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.(OrdinaryFile|JavaVersion)")
                .should()
                .accessTargetWhere(target(nameMatching("isRegularFile|isFile|isOther")))
                .check(PRODUCT);
    }

    @Test
    void noTwoPackagesFormACycleNotEvenWithTheirParent() {
        slices().matching("(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT).allMatch(type -> type.getPackage().isAnnotatedWith("org.jspecify.annotations.NullMarked"));
    }
}
