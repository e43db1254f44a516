package org.plumbline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.plumbline.cli.Main;

class LayersTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static final String FOUNDATIONS = "state signal stats domain model";
  private static final String ANALYSIS =
      "imu sway posturography activity falls emg alerting trends";
  private static final String JOB_EDGES = "wire kafka influx jobs";
  private static final String OTHER_EDGES =
      "recording batch cohort report training simulator replay gateway board";
  private static final String ENTRY = "embedded bench cli";

  @Test
  void eachLayerUsesOnlyThoseBeneathIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitectureIgnoring("org.plumbline")
        .layer("foundations")
        .definedBy(packages(FOUNDATIONS))
        .layer("analysis")
        .definedBy(packages(ANALYSIS))
        .layer("monitor")
        .definedBy(packages("monitor"))
        .layer("job edges")
        .definedBy(packages(JOB_EDGES))
        .layer("other edges")
        .definedBy(packages(OTHER_EDGES))
        .layer("entry")
        .definedBy(packages(ENTRY))
        .whereLayer("foundations")
        .mayNotAccessAnyLayer()
        .whereLayer("analysis")
        .mayOnlyAccessLayers("foundations")
        .whereLayer("monitor")
        .mayOnlyAccessLayers("foundations", "analysis")
        .whereLayer("job edges")
        .mayOnlyAccessLayers("foundations", "analysis", "monitor")
        .whereLayer("entry")
        .mayNotBeAccessedByAnyLayer()
        .check(SOURCE);
  }

  @Test
  void theAnalysisKnowsNothingOfFlinkKafkaOrTheNetwork() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(FOUNDATIONS + " " + ANALYSIS + " monitor"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.flink..", "org.apache.kafka..", "com.influxdb..", "java.net..")
        .check(SOURCE);
  }

  @Test
  void theJobsNeedNoTrainerWebServerOrBroker() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(FOUNDATIONS + " " + ANALYSIS + " monitor " + JOB_EDGES))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.tribuo..", "ai.djl..", "io.javalin..", "picocli..", "kafka..")
        .check(SOURCE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.plumbline.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  private static String[] packages(String names) {
    return Arrays.stream(names.split(" "))
        .map(name -> "org.plumbline." + name + "..")
        .toArray(String[]::new);
  }
}
