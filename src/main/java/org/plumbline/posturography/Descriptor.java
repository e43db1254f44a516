package org.plumbline.posturography;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** One number that describes a trial, and so one column of a table of trials. */
public record Descriptor(Measure measure, Direction direction) {
  /** Every descriptor, in column order. */
  public static final List<Descriptor> ALL =
      Arrays.stream(Measure.values())
          .flatMap(measure -> measure.directions.stream().map(measure::in))
          .toList();

  private static final Map<String, Descriptor> BY_COLUMN =
      ALL.stream().collect(Collectors.toMap(Descriptor::column, Function.identity()));

  public Descriptor {
    if (!measure.directions.contains(direction)) {
      throw new IllegalArgumentException(measure + " has no direction " + direction);
    }
  }

  public static Optional<Descriptor> ofColumn(String column) {
    return Optional.ofNullable(BY_COLUMN.get(column));
  }

  /** The name without its unit, such as {@code rms_ap}. */
  public String name() {
    return measure.stem() + direction.columnSuffix;
  }

  /** The name with its unit, such as {@code rms_ap_cm}. */
  public String column() {
    return name() + measure.unit.columnSuffix;
  }

  /** For people, such as "RMS distance, AP (cm)". */
  public String title() {
    String unit = measure.unit == Unit.NONE ? "" : " (" + measure.unit.symbol + ")";
    return measure.title + direction.titleSuffix + unit;
  }

  public Family family() {
    return measure.family;
  }
}
