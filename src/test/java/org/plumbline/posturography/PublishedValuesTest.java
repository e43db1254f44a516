package org.plumbline.posturography;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.recording.Entry;
import org.plumbline.recording.Inputs;
import org.plumbline.recording.Overrides;
import org.plumbline.recording.Table;
import org.plumbline.report.TrialReader;
import org.plumbline.stats.Summary;
import org.plumbline.testing.Needs;

/** Holds the descriptors against what the authors of the methods got on the same recordings. */
class PublishedValuesTest {
  private static List<Entry> entries(String name) {
    return Inputs.resolve(List.of(Needs.shared("data/bds/" + name)), Overrides.NONE).requireAll();
  }

  @ParameterizedTest
  @ValueSource(strings = {"BDS00001", "BDS00008", "BDS00053", "BDS00108", "BDS00167"})
  void all72DescriptorsMatchQuijouxsProgram(String trial) {
    String file = trial + ".csv.gz";
    Descriptors ours = TrialReader.read(entries(file).get(0), new TrialSettings(0)).descriptors();
    List<Table.Row> reference = Table.read(Needs.shared("reference/descriptors.csv")).rows();

    assertThat(reference)
        .hasSize(72)
        .allSatisfy(
            row -> {
              String name = row.text("descriptor");
              Descriptor descriptor =
                  Descriptor.ALL.stream()
                      .filter(d -> d.name().equals(name))
                      .findFirst()
                      .orElseThrow();
              // Their powers lack the bin width of 25 Hz over 1,500 samples.
              double binWidth = name.matches("total_power.*|energy_content.*") ? 25.0 / 1500 : 1;
              assertThat(ours.get(descriptor).orElseThrow())
                  .as(name)
                  .isCloseTo(row.number(file) * binWidth, withinPercentage(1));
            });
  }

  @Test
  void everyTrialMatchesSantosAndDuarte() {
    List<Entry> entries = entries("manifest.csv");

    assertThat(entries)
        .isNotEmpty()
        .allSatisfy(
            entry -> {
              Map<String, Double> ours =
                  TrialReader.read(entry, TrialSettings.DEFAULT).descriptors().byColumn();
              for (String column :
                  List.of("mean_velocity_cms", "ellipse_area_cm2", "mean_frequency_hz")) {
                assertThat(ours.get(column))
                    .as(entry.name() + " " + column)
                    .isCloseTo(
                        Double.parseDouble(entry.columns().get(column)), withinPercentage(0.1));
              }
            });
  }

  @Test
  void theAgeNormsSummariseTheCohort() {
    List<Table.Row> cohort = Table.read(Needs.shared("data/bds/cohort.csv")).rows();
    for (Descriptor descriptor : AgeNorm.DESCRIPTORS) {
      var byNorm =
          cohort.stream()
              .collect(
                  Collectors.groupingBy(
                      row ->
                          AgeNorm.find(descriptor, row.number("age"), Stance.of(row::text))
                              .orElseThrow()));

      assertThat(byNorm)
          .hasSize(16)
          .allSatisfy(
              (norm, rows) -> {
                Summary logs =
                    Summary.of(
                        rows.stream()
                            .mapToDouble(row -> Math.log(row.number(descriptor.column())))
                            .toArray());
                assertThat(norm.percentile(Math.exp(logs.mean()))).isCloseTo(50, within(0.05));
                assertThat(norm.percentile(Math.exp(logs.mean() + logs.sd())))
                    .isCloseTo(84.13, within(0.05));
              });
    }
  }
}
