package org.plumbline.posturography;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What one trial gave. Each descriptor has a finite value or a reason why not, unless it belongs to
 * a sensor that the trial did not use.
 */
public final class Descriptors {
  private static final String TOO_FLAT = "the signal is too flat for the empty descriptors";

  private final Map<Descriptor, Double> values = new HashMap<>();
  private final Map<Descriptor, String> reasons = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  Descriptors() {}

  public OptionalDouble get(Descriptor descriptor) {
    Double value = values.get(descriptor);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Why a descriptor has no value. */
  public Optional<String> reason(Descriptor descriptor) {
    return Optional.ofNullable(reasons.get(descriptor));
  }

  /** The values by column name, in column order. */
  public Map<String, Double> byColumn() {
    Map<String, Double> columns = new LinkedHashMap<>();
    for (Descriptor descriptor : Descriptor.ALL) {
      get(descriptor).ifPresent(value -> columns.put(descriptor.column(), value));
    }
    return columns;
  }

  /** Every reason and assumption, each once; empty if there is none. */
  public String note() {
    return String.join("; ", notes);
  }

  /** A formula that divides by a spread of zero gives no number, which is noted as flatness. */
  void put(Measure measure, Direction direction, double value) {
    if (Double.isFinite(value)) {
      values.put(measure.in(direction), value + 0.0);
    } else {
      omit(measure.in(direction), TOO_FLAT);
    }
  }

  void put(Measure measure, double value) {
    put(measure, Direction.WHOLE, value);
  }

  /** Explains each descriptor of these families that has no value. */
  void omit(String reason, Family... families) {
    for (Descriptor descriptor : Descriptor.ALL) {
      if (Arrays.asList(families).contains(descriptor.family())
          && !values.containsKey(descriptor)) {
        omit(descriptor, reason);
      }
    }
  }

  void omit(Descriptor descriptor, String reason) {
    if (reasons.putIfAbsent(descriptor, reason) == null) {
      notes.add(reason);
    }
  }

  void remark(String assumption) {
    notes.add(assumption);
  }
}
