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
        get(Setting.PLACEMENT).map(Overrides::placement).orElse(Mount.UNKNOWN.placement()),
        get(Setting.UP).map(Overrides::axis).orElse(null),
        get(Setting.FORWARD).map(Overrides::axis).orElse(null));
  }

  private static Placement placement(String text) {
    return switch (Table.key(text)) {
      case "lowerback", "lumbar", "l3", "l4", "l5", "sacrum", "pelvis", "hip", "belt" ->
          Placement.WAIST;
      case "sternum", "thorax" -> Placement.CHEST;
      case "shin", "lowerleg", "tibia", "ankle" -> Placement.SHANK;
      default -> Labels.parse(Placement.class, "placement", text);
    };
  }

  /** A spreadsheet takes +x for a formula, and saves either that or its error. */
  private static Axis axis(String text) {
    if (text.startsWith("#")) {
      throw new InputException(
          "a spreadsheet turned an axis into "
              + Notes.quote(text)
              + "; type it as '+x or '-x, with the apostrophe");
    }
    return Axis.parse(text.replaceFirst("^=", ""));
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
