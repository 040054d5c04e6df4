package dev.langpath;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    /** Each package may use only those before it. */
    private static final List<String> FLOW = Stream.of(
                    ".spi", ".locale", ".format", ".catalog", ".message", ".syntax", ".html", ".lookup", "")
            .map(name -> "dev.langpath" + name)
            .toList();

    @Test
    void packagesFollowTheFlowFromFileToText() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("dev.langpath");

        assertThat(classes).allMatch(type -> FLOW.contains(type.getPackageName()));
        for (int i = 1; i < FLOW.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(FLOW.get(i - 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(FLOW.subList(i, FLOW.size()).toArray(String[]::new))
                    .check(classes);
        }
    }
}
