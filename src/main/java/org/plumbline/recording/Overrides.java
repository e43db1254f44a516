package org.plumbline.recording;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Axis;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Placement;

/** What the user said about a recording, in their own words. It beats every guess. */
public final class Overrides {
  /** Nothing was said. */
  public static final Overrides NONE = new Overrides(new EnumMap<>(Setting.class));

  private final Map<Setting, String> said;

  private Overrides(Map<Setting, String> said) {
    this.said = said;
  }

  /** These overrides and one more. A null or blank value changes nothing. */
  public Overrides with(Setting setting, @Nullable Object value) {
    if (value == null || value.toString().isBlank()) {
      return this;
    }
    Map<Setting, String> more = new EnumMap<>(said);
    more.put(setting, value.toString().strip());
    return new Overrides(more);
  }

  /** These overrides, with what a manifest's or registry's row says laid over them. */
  Overrides with(Table.Row row) {
    Overrides more = this;
    for (Setting setting : Setting.values()) {
      more = more.with(setting, row.first(setting.columns()));
    }
    return more;
  }

  Mount mount() {
    return new Mount(
        get(Setting.PLACEMENT)
            .map(text -> Labels.parse(Placement.class, "placement", text))
            .orElse(Mount.UNKNOWN.placement()),
        get(Setting.UP).map(Axis::parse).orElse(null),
        get(Setting.FORWARD).map(Axis::parse).orElse(null));
  }

  /** A setting that is a number from {@code least} to {@code most}, perhaps with its unit. */
  Optional<Double> number(Setting setting, int least, int most) {
    return get(setting)
        .map(
            text -> {
              double value = Numbers.parse(text.replaceFirst("(?i) ?(hz|mm)$", ""), '.');
              if (!(value >= least && value <= most)) {
                throw new InputException(
                    "%s is %s; give a number from %d to %d"
                        .formatted(setting.flag(), Notes.quote(text), least, most));
              }
              return value;
            });
  }

  public Optional<String> get(Setting setting) {
    return Optional.ofNullable(said.get(setting));
  }
}
