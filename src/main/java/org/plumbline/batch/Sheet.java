package org.plumbline.batch;

import java.util.Arrays;
import java.util.List;
import org.plumbline.domain.Labels;
import org.plumbline.domain.SwayFeature;
import org.plumbline.emg.EmgFeature;

/**
 * The files that get rows while a recording is read. Each row starts with recording and subject.
 */
enum Sheet {
  SWAY("sway.csv", swayColumns()),
  ACTIVITY("activity.csv", "start_s,end_s,activity,confidence,model"),
  ALERTS("alerts.csv", "time_s,type,priority,reason,rule,model,end_s,outcome"),
  EMG("emg.csv", emgColumns()),
  EFFORT(
      "effort.csv",
      "start_s,end_s,channel,rms_mv,effort_percent,median_frequency_hz,mean_frequency_hz,"
          + "fatigue_percent,asymmetry_percent"),
  MOVEMENT("movement.csv", "start_s,end_s,movement,confidence,model"),
  CUES("cues.csv", "time_s,kind,value,confidence,model"),
  NOTES("notes.csv", "kind,note");

  private final String fileName;
  private final String columns;

  Sheet(String fileName, String columns) {
    this.fileName = fileName;
    this.columns = columns;
  }

  String fileName() {
    return fileName;
  }

  List<String> header() {
    return List.of(("recording,subject," + columns).split(","));
  }

  private static String emgColumns() {
    List<String> features = Arrays.stream(EmgFeature.values()).map(Labels::of).toList();
    return "start_s,end_s,channel,"
        + String.join(",", features)
        + ",median_frequency_hz,mean_frequency_hz,asymmetry_percent";
  }

  private static String swayColumns() {
    List<String> features = Arrays.stream(SwayFeature.values()).map(SwayFeature::label).toList();
    return "start_s,end_s,class," + String.join(",", features) + ",source,axes,model";
  }
}
