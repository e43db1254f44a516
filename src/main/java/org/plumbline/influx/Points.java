package org.plumbline.influx;

import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.ActivitySpan;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Effort;
import org.plumbline.domain.Heartbeat;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Movement;
import org.plumbline.domain.Output;
import org.plumbline.domain.Reject;
import org.plumbline.domain.Result;
import org.plumbline.domain.Risk;
import org.plumbline.domain.SubjectSummary;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;
import org.plumbline.domain.Trial;
import org.plumbline.domain.WardSummary;

/**
 * The schema: which point each output becomes. {@link StoredResults} is its inverse.
 *
 * <p>Tags and time identify a point, so a tag holds only what cannot change when the result is sent
 * again. That is why a person's ward is a field: people move.
 */
public final class Points {
  /** Stands between the items of a list in a text field. */
  static final String SEPARATOR = "; ";

  private Points() {}

  /** The output in line protocol; empty for statuses and cues, which are of use only live. */
  public static Optional<String> of(Output output) {
    return Optional.ofNullable(line(output)).map(Line::protocol);
  }

  /** A note by one task of the archive job that it was held up, or that points were refused. */
  public static String sinkError(long timeMs, int task, InfluxWriter.Answer answer, long waitedMs) {
    return new Line(Measurement.SINK_ERROR, timeMs)
        .tag("task", Integer.toString(task))
        .tag("outcome", Labels.of(answer.outcome()))
        .number("waited_s", waitedMs / 1e3)
        .text("detail", answer.detail())
        .protocol();
  }

  private static @Nullable Line line(Output output) {
    if (output instanceof SwayWindow window) {
      return sway(window);
    } else if (output instanceof ActivitySpan span) {
      return activity(span);
    } else if (output instanceof Effort effort) {
      return effort(effort);
    } else if (output instanceof Movement movement) {
      return movement(movement);
    } else if (output instanceof Trial trial) {
      return trial(trial);
    } else if (output instanceof Risk risk) {
      return risk(risk);
    } else if (output instanceof SubjectSummary summary) {
      return personal(Measurement.SUBJECT_SUMMARY, summary)
          .tag("period", Labels.of(summary.period()))
          .numbers(summary.statistics());
    } else if (output instanceof WardSummary summary) {
      return new Line(Measurement.WARD_SUMMARY, summary.timeMs())
          .tag("ward", summary.ward())
          .tag("period", Labels.of(summary.period()))
          .numbers(summary.statistics());
    } else if (output instanceof Alert alert) {
      return alert(alert);
    } else if (output instanceof Reject reject) {
      return reject(reject);
    } else if (output instanceof Heartbeat heartbeat) {
      return heartbeat(heartbeat);
    }
    return null;
  }

  private static Line personal(Measurement measurement, Result result) {
    return new Line(measurement, result.timeMs())
        .tag("subject", result.subject())
        .text("ward", result.ward());
  }

  private static Line stretch(Measurement measurement, Result result, long endMs) {
    return personal(measurement, result).number("duration_s", (endMs - result.timeMs()) / 1e3);
  }

  private static Line sway(SwayWindow window) {
    Line line =
        stretch(Measurement.SWAY, window, window.endMs())
            .tag("device", window.device())
            .text("class", window.swayClass().name())
            .text("source", Labels.of(window.source()))
            .text("axes", Labels.of(window.axes()))
            .text("model", window.model());
    for (SwayFeature feature : SwayFeature.values()) {
      line.number(feature.label(), window.get(feature));
    }
    return line;
  }

  private static Line activity(ActivitySpan span) {
    return stretch(Measurement.ACTIVITY, span, span.endMs())
        .text("activity", Labels.of(span.activity()))
        .number("confidence", span.confidence())
        .text("model", span.model());
  }

  private static Line movement(Movement movement) {
    return stretch(Measurement.MOVEMENT, movement, movement.endMs())
        .text("movement", movement.movement())
        .number("confidence", movement.confidence())
        .text("model", movement.model());
  }

  private static Line effort(Effort effort) {
    return personal(Measurement.EFFORT, effort)
        .tag("channel", effort.channel())
        .number("rms_mv", effort.rmsMv())
        .number("effort_percent", effort.effortPercent())
        .number("median_frequency_hz", effort.medianFrequencyHz())
        .number("mean_frequency_hz", effort.meanFrequencyHz())
        .number("fatigue_percent", effort.fatiguePercent())
        .number(
            "asymmetry_percent", Objects.requireNonNullElse(effort.asymmetryPercent(), Double.NaN));
  }

  private static Line trial(Trial trial) {
    return personal(Measurement.TRIAL, trial)
        .apartBy(trial.trialId())
        .numbers(trial.descriptors())
        .text("trial_id", trial.trialId())
        .text("condition", trial.condition())
        .text("source", Labels.of(trial.source()))
        .text("note", trial.note())
        .text("trace_ap_cm", trace(trial.apCm()))
        .text("trace_ml_cm", trace(trial.mlCm()));
  }

  private static String trace(float[] values) {
    StringJoiner text = new StringJoiner(SEPARATOR);
    for (float value : values) {
      text.add(Float.toString(value));
    }
    return text.toString();
  }

  private static Line risk(Risk risk) {
    return personal(Measurement.RISK, risk)
        .text("level", Labels.of(risk.level()))
        .text("reasons", String.join(SEPARATOR, risk.reasons()));
  }

  private static Line alert(Alert alert) {
    StringJoiner measured = new StringJoiner(SEPARATOR);
    new TreeMap<>(alert.evidence().values())
        .forEach((name, value) -> measured.add(name + "=" + value));
    Line line =
        new Line(Measurement.ALERT, alert.timeMs())
            .apartBy(alert.id())
            .tag("subject", alert.subject())
            .tag("device", alert.device())
            .tag("type", Labels.of(alert.type()))
            .tag("priority", Labels.of(alert.priority()))
            .text("id", alert.id())
            .whole("revision", alert.revision())
            .text("ward", alert.ward())
            .text("rule", alert.evidence().rule())
            .text("model", alert.evidence().model())
            .text("reason", alert.evidence().reason())
            .text("measured", measured.toString())
            .number("rule_limit", alert.evidence().limit())
            .flag("active", alert.active())
            .flag("escalated", alert.escalated());
    if (alert.endMs() != null) {
      line.number("duration_s", (alert.endMs() - alert.timeMs()) / 1e3);
    }
    Alert.Acknowledgement answer = alert.acknowledgement();
    if (answer != null) {
      line.number("answered_after_s", (answer.timeMs() - alert.timeMs()) / 1e3)
          .text("verdict", Labels.of(answer.verdict()))
          .text("account_id", answer.accountId());
    }
    return line;
  }

  /** Anyone can make up a device id, so here it is a field. */
  private static Line reject(Reject reject) {
    return new Line(Measurement.REJECT, reject.timeMs())
        .apartBy(reject.device() + SEPARATOR + reject.detail())
        .tag("reason", Labels.of(reject.reason()))
        .text("device", reject.device())
        .text("detail", reject.detail());
  }

  private static Line heartbeat(Heartbeat heartbeat) {
    return new Line(Measurement.HEARTBEAT, heartbeat.timeMs())
        .tag("task", Integer.toString(heartbeat.task()))
        .whole("tasks", heartbeat.tasks())
        .whole("lag_ms", heartbeat.lagMs());
  }
}
