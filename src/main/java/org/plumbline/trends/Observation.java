package org.plumbline.trends;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Activity;
import org.plumbline.domain.ActivitySpan;
import org.plumbline.domain.Result;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;

/**
 * The little that trends need of a result: a stretch of one person's time, spent in a sway class or
 * else in an activity.
 *
 * @param device the device that measured the sway; empty for an activity
 * @param measures a value for each of {@link #MEASURES}; empty for an activity
 */
public record Observation(
    String subject,
    String ward,
    String device,
    long startMs,
    long endMs,
    @Nullable SwayClass swayClass,
    @Nullable Activity activity,
    double[] measures) {

  /** The features whose distributions are kept. Saved state relies on this order. */
  static final List<SwayFeature> MEASURES =
      List.of(
          SwayFeature.MEAN_VELOCITY_CMS,
          SwayFeature.RMS_CM,
          SwayFeature.ELLIPSE_AREA_CM2,
          SwayFeature.AP_RANGE_CM,
          SwayFeature.ML_RANGE_CM);

  /** The monitor sends far shorter stretches, so a longer one is damage. */
  private static final long LONGEST_MS = Duration.ofDays(1).toMillis();

  /** Empty for a result that trends have no use for. */
  public static Optional<Observation> of(Result result) {
    Observation observation = null;
    if (result instanceof SwayWindow window) {
      observation = of(window);
    } else if (result instanceof ActivitySpan span) {
      observation = of(span);
    }
    return Optional.ofNullable(observation)
        .filter(each -> each.lengthMs() > 0 && each.lengthMs() <= LONGEST_MS);
  }

  /** Windows overlap by half, so each stands for its first half. */
  private static Observation of(SwayWindow window) {
    return new Observation(
        window.subject(),
        window.ward(),
        window.device(),
        window.timeMs(),
        (window.timeMs() + window.endMs()) / 2,
        window.swayClass(),
        null,
        MEASURES.stream().mapToDouble(window::get).toArray());
  }

  private static Observation of(ActivitySpan span) {
    return new Observation(
        span.subject(),
        span.ward(),
        "",
        span.timeMs(),
        span.endMs(),
        null,
        span.activity(),
        new double[0]);
  }

  long lengthMs() {
    return endMs - startMs;
  }

  double velocityCms() {
    return measures[0];
  }
}
