package org.plumbline.influx;

import java.util.Arrays;
import java.util.Map;
import org.plumbline.domain.Activity;
import org.plumbline.domain.ActivitySpan;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;
import org.plumbline.domain.Trial;

/** Made-up results, for tests of what keeps and sums them. */
public final class Examples {
  /** 2 March 2026, 00:00 UTC. */
  public static final long MIDNIGHT_MS = 1_772_409_600_000L;

  private Examples() {}

  /** A window in which every feature is {@code value}. */
  public static SwayWindow window(
      String subject, String ward, long timeMs, SwayClass swayClass, double value) {
    double[] features = new double[SwayFeature.values().length];
    Arrays.fill(features, value);
    return new SwayWindow(
        subject,
        ward,
        "belt-" + subject,
        timeMs,
        timeMs + 5000,
        swayClass,
        features,
        SwayWindow.Source.IMU_ESTIMATE,
        Axes.GIVEN,
        "rule");
  }

  public static ActivitySpan span(
      String subject, String ward, long timeMs, long endMs, Activity activity) {
    return new ActivitySpan(subject, ward, timeMs, endMs, activity, 0.9, "forest");
  }

  public static Trial trial(
      String subject, String ward, long timeMs, String condition, double velocityCms) {
    return new Trial(
        subject,
        ward,
        timeMs,
        subject + "/" + condition,
        condition,
        SwayWindow.Source.COP,
        Map.of("duration_s", 30.0, "mean_velocity_cms", velocityCms, "ellipse_area_cm2", 2.5),
        "",
        new float[] {0.25f, -1e-5f},
        new float[] {1, 2});
  }

  /** An alert as it is first raised. */
  public static Alert alert(String subject, String ward, String device, AlertType type, long ms) {
    Evidence evidence = Evidence.of("impact", "Hit 3.1 g; 40% over", "peak_g", 3.1, 2.2);
    String id = String.join("/", subject, device, type.name(), Long.toString(ms));
    return new Alert(id, 1, subject, ward, device, type, ms, evidence, false, null, null);
  }

  /** The next revision: answered after 12 s, and over after 30 s. */
  public static Alert answered(Alert alert, String ward, Alert.Verdict verdict) {
    return new Alert(
        alert.id(),
        alert.revision() + 1,
        alert.subject(),
        ward,
        alert.device(),
        alert.type(),
        alert.timeMs(),
        alert.evidence(),
        true,
        new Alert.Acknowledgement(alert.timeMs() + 12_001, verdict, "7"),
        alert.timeMs() + 30_003);
  }
}
