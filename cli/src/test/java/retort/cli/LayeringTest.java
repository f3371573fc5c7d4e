package retort.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LayeringTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test/"))
            .importPackages("retort.rtd", "retort.lp", "retort.mixing", "retort.equilibrium", "retort.cli");

    @Test
    void modulesCallOnlyThoseBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("rtd")
                .definedBy("retort.rtd..")
                .layer("lp")
                .definedBy("retort.lp..")
                .layer("mixing")
                .definedBy("retort.mixing..")
                .layer("equilibrium")
                .definedBy("retort.equilibrium..")
                .layer("cli")
                .definedBy("retort.cli..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("mixing")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("equilibrium")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("rtd")
                .mayOnlyBeAccessedByLayers("cli", "mixing")
                .whereLayer("lp")
                .mayOnlyBeAccessedByLayers("cli", "mixing", "equilibrium")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("retort.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void librariesKnowNothingOfJsonOrTheConsole() {
        noClasses()
                .that()
                .resideOutsideOfPackage("retort.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("tools.jackson..", "picocli..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(PRODUCT);
    }
}
