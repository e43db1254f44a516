package org.plumbline.recording;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.domain.Labels;

/** Something a user can say about a recording, by a flag or by a manifest column of like name. */
public enum Setting {
  SUBJECT("subject_id", "participant", "participant_id", "patient", "patient_id", "person"),
  PLACEMENT,
  UP("up_axis"),
  FORWARD("forward_axis"),
  RATE("rate_hz", "sample_rate", "sampling_rate"),
  COLUMNS,
  SENSOR,
  SHEET,
  ENCODING,
  TIME_UNIT,
  ACC_UNIT,
  GYRO_UNIT,
  EMG_UNIT,
  LENGTH_UNIT,
  ANGLE_UNIT,
  AP_AXIS,
  PLATE_DEPTH("plate_depth_mm");

  private final String aliases;

  Setting(String... aliases) {
    this.aliases = String.join(" ", aliases);
  }

  String flag() {
    return "--" + Labels.of(this).replace('_', '-');
  }

  /** The names of the manifest columns that hold it, the usual one first. */
  String[] columns() {
    List<String> names = new ArrayList<>(List.of(Labels.of(this)));
    if (!aliases.isEmpty()) {
      names.addAll(List.of(aliases.split(" ", -1)));
    }
    return names.toArray(String[]::new);
  }
}
