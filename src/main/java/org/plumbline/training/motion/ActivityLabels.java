package org.plumbline.training.motion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Labels;
import org.plumbline.domain.SwayClass;

/** The activity that a study's label stands for. */
final class ActivityLabels {
  private static final Map<String, Activity> KNOWN = known();

  private ActivityLabels() {}

  /** Unknown for a label that names no activity. */
  static Activity of(String label) {
    String plain = label.strip().toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
    return KNOWN.getOrDefault(plain, Activity.UNKNOWN);
  }

  /** Whether a label names an activity, and not the swaying or leaning of a balance study. */
  static boolean isDaily(String label) {
    return of(label) != Activity.UNKNOWN
        && Arrays.stream(SwayClass.values())
            .noneMatch(sway -> sway.name().equalsIgnoreCase(label.strip()));
  }

  private static Map<String, Activity> known() {
    Map<String, Activity> known = new HashMap<>();
    Arrays.stream(Activity.values()).forEach(activity -> known.put(Labels.of(activity), activity));
    // Sway is measured in stance, so a sway study is a study of standing.
    Arrays.stream(SwayClass.values())
        .forEach(sway -> known.put(Labels.of(sway), Activity.STANDING));
    known.put("stand", Activity.STANDING);
    known.put("sit", Activity.SITTING);
    known.put("lie", Activity.LYING);
    known.put("laying", Activity.LYING);
    known.put("walk", Activity.WALKING);
    known.put("upstairs", Activity.STAIRS_UP);
    known.put("walking_upstairs", Activity.STAIRS_UP);
    known.put("downstairs", Activity.STAIRS_DOWN);
    known.put("walking_downstairs", Activity.STAIRS_DOWN);
    return Map.copyOf(known);
  }
}
