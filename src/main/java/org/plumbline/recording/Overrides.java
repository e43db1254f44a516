package org.plumbline.recording;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

  public Optional<String> get(Setting setting) {
    return Optional.ofNullable(said.get(setting));
  }
}
