package io.polyflux;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "error",
            "text",
            "parallel",
            "kernel",
            "formula",
            "mesh",
            "field",
            "basis",
            "patch",
            "physics",
            "flux",
            "scheme",
            "time",
            "simulation",
            "output",
            "casefile",
            "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.polyflux");

    private static String pattern(String layer) {
        return "io.polyflux." + layer + "..";
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        assertThat(CLASSES)
                .allMatch(type -> LAYERS.contains(type.getPackageName().split("\\.")[2]));
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            String[] later =
                    LAYERS.stream().skip(i + 1).map(ArchitectureTest::pattern).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(pattern(LAYERS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void onlyVectorTwinsAndTheirSwitchUseTheVectorApi() {
        noClasses()
                .that()
                .haveSimpleNameNotStartingWith("Vector")
                .and()
                .doNotHaveSimpleName("Kernels")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector")
                .check(CLASSES);
    }

    @Test
    void methodsAndFluxesKnowNoParticularSystem() {
        noClasses()
                .that()
                .resideInAnyPackage(pattern("flux"), pattern("scheme"), pattern("time"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.polyflux.physics.*")
                .check(CLASSES);
    }
}
