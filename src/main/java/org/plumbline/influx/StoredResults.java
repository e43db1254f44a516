package org.plumbline.influx;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.domain.Activity;
import org.plumbline.domain.ActivitySpan;
import org.plumbline.domain.Alert;
import org.plumbline.domain.AlertType;
import org.plumbline.domain.Axes;
import org.plumbline.domain.Effort;
import org.plumbline.domain.Evidence;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Movement;
import org.plumbline.domain.Period;
import org.plumbline.domain.Risk;
import org.plumbline.domain.SubjectSummary;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;
import org.plumbline.domain.Trial;

/** Turns stored points back into what {@link Points} made them from. */
final class StoredResults {
  private StoredResults() {}

  static SwayWindow sway(Row row) {
    return new SwayWindow(
        row.text("subject"),
        row.text("ward"),
        row.text("device"),
        row.timeMs(),
        after(row, "duration_s"),
        constant(row, "class", SwayClass.class),
        Arrays.stream(SwayFeature.values()).mapToDouble(each -> row.number(each.label())).toArray(),
        constant(row, "source", SwayWindow.Source.class),
        constant(row, "axes", Axes.class),
        row.text("model"));
  }

  static ActivitySpan activity(Row row) {
    return new ActivitySpan(
        row.text("subject"),
        row.text("ward"),
        row.timeMs(),
        after(row, "duration_s"),
        constant(row, "activity", Activity.class),
        row.number("confidence"),
        row.text("model"));
  }

  static Movement movement(Row row) {
    return new Movement(
        row.text("subject"),
        row.text("ward"),
        row.timeMs(),
        after(row, "duration_s"),
        row.text("movement"),
        row.number("confidence"),
        row.text("model"));
  }

  static Effort effort(Row row) {
    return new Effort(
        row.text("subject"),
        row.text("ward"),
        row.timeMs(),
        row.text("channel"),
        row.number("rms_mv"),
        row.number("effort_percent"),
        row.number("median_frequency_hz"),
        row.number("mean_frequency_hz"),
        row.number("fatigue_percent"),
        row.isNumber("asymmetry_percent") ? row.number("asymmetry_percent") : null);
  }

  static Trial trial(Row row) {
    return new Trial(
        row.text("subject"),
        row.text("ward"),
        row.timeMs(),
        row.text("trial_id"),
        row.text("condition"),
        constant(row, "source", SwayWindow.Source.class),
        numbers(row),
        row.text("note"),
        trace(row, "trace_ap_cm"),
        trace(row, "trace_ml_cm"));
  }

  static SubjectSummary summary(Row row) {
    return new SubjectSummary(
        row.text("subject"),
        row.text("ward"),
        row.timeMs(),
        constant(row, "period", Period.class),
        numbers(row));
  }

  static Risk risk(Row row) {
    return new Risk(
        row.text("subject"),
        row.text("ward"),
        row.timeMs(),
        constant(row, "level", Risk.Level.class),
        items(row, "reasons"));
  }

  static Alert alert(Row row) {
    Map<String, Double> measured = new LinkedHashMap<>();
    for (String item : items(row, "measured")) {
      int equals = item.lastIndexOf('=');
      measured.put(item.substring(0, equals), Double.valueOf(item.substring(equals + 1)));
    }
    return new Alert(
        row.text("id"),
        (int) row.whole("revision"),
        row.text("subject"),
        row.text("ward"),
        row.text("device"),
        constant(row, "type", AlertType.class),
        row.timeMs(),
        new Evidence(
            row.text("rule"),
            row.text("reason"),
            measured,
            row.number("rule_limit"),
            row.text("model")),
        row.flag("escalated"),
        row.isNumber("answered_after_s")
            ? new Alert.Acknowledgement(
                after(row, "answered_after_s"),
                constant(row, "verdict", Alert.Verdict.class),
                row.text("account_id"))
            : null,
        row.flag("active") ? null : after(row, "duration_s"));
  }

  private static long after(Row row, String secondsColumn) {
    return row.timeMs() + Math.round(row.number(secondsColumn) * 1e3);
  }

  private static <E extends Enum<E>> E constant(Row row, String column, Class<E> type) {
    return Labels.parse(type, "the stored " + column, row.text(column));
  }

  private static List<String> items(Row row, String column) {
    String text = row.text(column);
    return text.isEmpty() ? List.of() : List.of(text.split(Points.SEPARATOR, -1));
  }

  private static float[] trace(Row row, String column) {
    List<String> items = items(row, column);
    float[] values = new float[items.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Float.parseFloat(items.get(i));
    }
    return values;
  }

  private static Map<String, Double> numbers(Row row) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (String column : row.columns()) {
      if (row.isNumber(column) && !column.equals("time") && !column.equals("schema")) {
        numbers.put(Escapes.decode(column), row.number(column));
      }
    }
    return numbers;
  }
}
