package org.plumbline.falls;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.alerting.Scope;
import org.plumbline.domain.Activity;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Evidence;
import org.plumbline.falls.FallModel.Verdict;
import org.plumbline.imu.ImuSample;
import org.plumbline.state.StateIo;
import org.plumbline.state.Stateful;

/** Raises {@code fall} and {@code near_fall}, and follows what becomes of someone who fell. */
public final class FallWatch implements Stateful {
  /** What was last said of the person. */
  private enum Aftermath {
    NONE,
    FELL,
    STILL_DOWN,
    SAT_UP
  }

  /** Jolts closer together than this are one event. */
  private static final long ONE_EVENT_US = 6_000_000;

  private static final long STILL_DOWN_US = 10_000_000;

  /** Wrongly saying that someone is up does harm, so it must have lasted. */
  private static final long SURELY_UP_US = 3_000_000;

  /** How long a near-fall stays on, so that it is seen. */
  private static final long NEAR_FALL_US = 30_000_000;

  private static final long NEVER = Long.MIN_VALUE / 2;

  private final ImpactSense sense = new ImpactSense();
  private Aftermath aftermath = Aftermath.NONE;
  private long fellUs = NEVER;
  private long stumbledUs = NEVER;
  private double peakG;
  private double turnDeg;
  private double score;
  private String modelId = "";
  private Activity posture = Activity.UNKNOWN;
  private long postureSinceUs;
  private boolean wasDown;

  public void accept(ImuSample step, FallModel model, Scope scope) {
    judge(sense.accept(step), model, scope);
  }

  /** Ends the signal. A jolt just before is judged on what there is: the fall may have ended it. */
  public void finish(FallModel model, Scope scope) {
    judge(sense.flush(), model, scope);
    endNearFall(scope);
  }

  /** Takes the latest activity. */
  public void follow(Activity activity, Scope scope) {
    long nowUs = sense.nowUs();
    if (stumbledUs != NEVER && Math.abs(nowUs - stumbledUs) >= NEAR_FALL_US) {
      endNearFall(scope);
    }
    if (aftermath == Aftermath.NONE) {
      return;
    }
    Activity now = activity.isGait() ? Activity.WALKING : activity;
    if (now != posture) {
      posture = now;
      postureSinceUs = nowUs;
    }
    wasDown |= now == Activity.LYING || now == Activity.SITTING;
    if (nowUs - postureSinceUs < SURELY_UP_US) {
      return;
    }
    double afterS = (postureSinceUs - fellUs) / 1e6;
    // Someone slumped against a wall can look as if standing, unless they were seen down first.
    if (now == Activity.WALKING || (now == Activity.STANDING && wasDown)) {
      report(
          Aftermath.NONE, "fall_got_up", sentence("Fell, and got up after %.0f s", afterS), scope);
      scope.end(AlertType.FALL, nowUs / 1000);
    } else if (now == Activity.SITTING) {
      report(Aftermath.SAT_UP, "fall_sitting", "Fell, is sitting, and has not got up", scope);
    } else if (nowUs - fellUs >= STILL_DOWN_US
        && (aftermath == Aftermath.FELL || now == Activity.LYING)) {
      report(Aftermath.STILL_DOWN, "fall_still_down", "Fell, and has not got up", scope);
    }
  }

  private void judge(@Nullable Impact impact, FallModel model, Scope scope) {
    if (impact == null || Math.abs(impact.timeUs() - fellUs) < ONE_EVENT_US) {
      return;
    }
    Verdict verdict = model.judge(impact);
    long nowMs = sense.nowUs() / 1000;
    if (verdict.label().equals(FallModel.FALL)) {
      endNearFall(scope);
      // A second fall is a new alert, even if the first was answered and nobody saw them get up.
      scope.end(AlertType.FALL, nowMs);
      aftermath = Aftermath.FELL;
      fellUs = impact.timeUs();
      peakG = impact.peakG();
      turnDeg = impact.turnDeg();
      score = verdict.score();
      modelId = model.id();
      posture = Activity.UNKNOWN;
      postureSinceUs = sense.nowUs();
      wasDown = false;
      String reason =
          sentence("Fell: an impact of %.1f g, and the trunk turned by %.0f°", peakG, turnDeg);
      scope.raise(AlertType.FALL, nowMs, evidence("fall", reason, peakG, turnDeg, score, modelId));
    } else if (verdict.label().equals(FallModel.STUMBLE)) {
      if (Math.abs(impact.timeUs() - stumbledUs) >= ONE_EVENT_US) {
        endNearFall(scope);
      }
      stumbledUs = impact.timeUs();
      String reason = sentence("Stumbled with a jolt of %.1f g, and recovered", impact.peakG());
      scope.raise(
          AlertType.NEAR_FALL,
          nowMs,
          evidence(
              "stumble", reason, impact.peakG(), impact.turnDeg(), verdict.score(), model.id()));
    }
  }

  private void report(Aftermath next, String rule, String reason, Scope scope) {
    if (next != aftermath) {
      aftermath = next;
      scope.revise(AlertType.FALL, evidence(rule, reason, peakG, turnDeg, score, modelId));
    }
  }

  private void endNearFall(Scope scope) {
    scope.end(AlertType.NEAR_FALL, sense.nowUs() / 1000);
    stumbledUs = NEVER;
  }

  private static Evidence evidence(
      String rule, String reason, double peakG, double turnDeg, double score, String modelId) {
    Map<String, Double> values = Map.of("impact_g", peakG, "turn_deg", turnDeg, "score", score);
    return new Evidence(rule, reason, values, FallModel.LIMIT, modelId);
  }

  private static String sentence(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  @Override
  public void persist(StateIo io) {
    sense.persist(io);
    aftermath = io.keep(aftermath);
    fellUs = io.keep(fellUs);
    stumbledUs = io.keep(stumbledUs);
    peakG = io.keep(peakG);
    turnDeg = io.keep(turnDeg);
    score = io.keep(score);
    modelId = io.keep(modelId);
    posture = io.keep(posture);
    postureSinceUs = io.keep(postureSinceUs);
    wasDown = io.keep(wasDown);
  }
}
