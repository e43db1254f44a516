package org.plumbline.posturography;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.plumbline.domain.Labels;

/**
 * One descriptor's log-normal distribution over force-plate trials of one age band and stance. The
 * figures summarise the cohort of Santos and Duarte 2016 (PeerJ 4:e2648, CC BY 4.0).
 *
 * @param belowAge the band ends just before this age
 * @param mdc the minimal detectable change, from the cohort's three repeats
 */
public record AgeNorm(
    Descriptor descriptor,
    Stance.Eyes eyes,
    Stance.Surface surface,
    int fromAge,
    int belowAge,
    int people,
    double logMean,
    double logSd,
    double mdc) {

  /** The descriptors that have norms. */
  public static final List<Descriptor> DESCRIPTORS =
      List.of(
          Measure.RAW_VELOCITY.whole(), Measure.RAW_AREA.whole(), Measure.RAW_FREQUENCY.whole());

  /** How long the cohort's trials were. */
  public static final int TRIAL_SECONDS = 60;

  private static final List<AgeNorm> ALL = load();

  /** The norm for a force-plate trial. What a stance does not say is taken as open and firm. */
  public static Optional<AgeNorm> find(Descriptor descriptor, double age, Stance stance) {
    return ALL.stream()
        .filter(norm -> stance.usualFeet() && norm.descriptor.equals(descriptor))
        .filter(norm -> age >= norm.fromAge && age < norm.belowAge)
        .filter(norm -> (norm.eyes == Stance.Eyes.CLOSED) == (stance.eyes() == Stance.Eyes.CLOSED))
        .filter(
            norm ->
                (norm.surface == Stance.Surface.FOAM) == (stance.surface() == Stance.Surface.FOAM))
        .findFirst();
  }

  /** The share of such trials with a lower value, from 0 to 100. The value must be positive. */
  public double percentile(double value) {
    return 50 * Erf.erfc((logMean - Math.log(value)) / logSd / Math.sqrt(2));
  }

  /** Who the norm is of. */
  public String population() {
    return "%s people aged %s-%s, eyes %s, %s"
        .formatted(people, fromAge, belowAge - 1, Labels.of(eyes), Labels.of(surface));
  }

  private static List<AgeNorm> load() {
    try (InputStream in = AgeNorm.class.getResourceAsStream("age-norms-v1.csv")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .skip(1)
          .map(line -> parse(line.split(",", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static AgeNorm parse(String[] cells) {
    return new AgeNorm(
        Descriptor.ofColumn(cells[0]).orElseThrow(),
        Labels.parse(Stance.Eyes.class, "eyes", cells[1]),
        Labels.parse(Stance.Surface.class, "surface", cells[2]),
        Integer.parseInt(cells[3]),
        Integer.parseInt(cells[4]),
        Integer.parseInt(cells[5]),
        Double.parseDouble(cells[6]),
        Double.parseDouble(cells[7]),
        Double.parseDouble(cells[8]));
  }
}
