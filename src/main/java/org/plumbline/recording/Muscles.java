package org.plumbline.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Signal.Modality;
import org.plumbline.recording.Unit.Quantity;

/** Finds the EMG channels, their names and their unit. */
final class Muscles {
  /** Skin EMG is above a microvolt even at rest, so smaller values are not in millivolts. */
  private static final double VOLTS_BELOW = 0.001;

  private static final int LONGEST_NAME = 28;

  private Muscles() {}

  static Optional<Signal> signal(Survey survey) {
    List<Sensor> sensors = new ArrayList<>();
    for (Preview source : survey.sources()) {
      List<Column> volts = source.all(Kind.EMG).stream().filter(Column::hasNumbers).toList();
      List<Column> named =
          volts.stream().filter(column -> column.meaning().words().contains("emg")).toList();
      if (!volts.isEmpty()) {
        sensors.add(new Sensor(source, atOneRate(survey, source, named.isEmpty() ? volts : named)));
      }
    }
    return survey.choose(sensors, "EMG").map(sensor -> signal(survey, sensor));
  }

  private static List<Column> atOneRate(Survey survey, Preview source, List<Column> columns) {
    double rateHz = columns.get(0).heading().rateHz();
    List<Column> kept =
        new ArrayList<>(
            columns.stream()
                .filter(column -> Double.compare(column.heading().rateHz(), rateHz) == 0)
                .toList());
    if (kept.size() < columns.size()) {
      survey
          .notes()
          .add(
              source.file(),
              "EMG channels at other rates than "
                  + Notes.brief(rateHz)
                  + " Hz were left out; --columns picks others");
    }
    if (kept.size() > FileLimits.EMG_CHANNELS) {
      throw source.refusal(
          ("has %d EMG channels, and the limit is %d; pick some with --columns, "
                  + "such as emg_left=3,emg_right=4")
              .formatted(kept.size(), FileLimits.EMG_CHANNELS));
    }
    // Numbered channels go by number, so that the order of the columns does not matter.
    if (kept.stream().allMatch(column -> name(column).matches("(ch)?\\d{1,4}"))) {
      kept.sort(Comparator.comparing(column -> Integer.parseInt(name(column).replace("ch", ""))));
    }
    return kept;
  }

  private static Signal signal(Survey survey, Sensor sensor) {
    Optional<Unit> given = Unit.given(survey.said(), Setting.EMG_UNIT, Quantity.VOLTAGE);
    Unit unit =
        given.or(() -> sensor.statedUnit(Quantity.VOLTAGE)).orElseGet(() -> guess(survey, sensor));
    if (given.isEmpty() && sensor.first().heading().zero() != 0) {
      survey.note(sensor, "EMG is in " + unit.name() + "; --emg-unit gives the size of a count");
    }
    if (!sensor.first().meaning().words().contains("emg") && sensor.first().heading().zero() == 0) {
      survey.note(
          sensor,
          sensor.name() + " were taken as EMG, since they are in volts; --columns says otherwise");
    }
    List<String> plain = sensor.columns().stream().map(Muscles::name).toList();
    boolean distinct = plain.stream().distinct().count() == plain.size();
    List<String> names = new ArrayList<>();
    for (Column column : sensor.columns()) {
      String group = column.heading().group().replaceAll("\\(.*?\\)", "");
      String name = distinct || group.isBlank() ? name(column) : name(group);
      names.add(names.contains(name) ? name + "_" + (names.size() + 1) : name);
    }
    return Signal.scaled(Modality.EMG, sensor, sensor.factors(unit, given.isPresent()), unit.name())
        .withChannels(List.copyOf(names));
  }

  private static String name(Column column) {
    return name(column.meaning().words());
  }

  private static String name(String text) {
    String name =
        String.join("_", Meaning.words(text.replaceAll("(?i)\\bs?emg|emg\\b", " ")))
            .replaceAll("(?<=\\p{L})_(?=\\d)", "");
    String shown = name.isEmpty() ? "1" : name;
    return shown.substring(0, Math.min(shown.length(), LONGEST_NAME));
  }

  private static Unit guess(Survey survey, Sensor sensor) {
    Values values = sensor.values();
    boolean volts = values.spread() > 0 && values.spread() < VOLTS_BELOW;
    survey.note(
        sensor,
        "EMG has no unit; "
            + (volts
                ? "it was read as V, from its size"
                : "its "
                    + (values.areWhole() ? "counts" : "values")
                    + " are kept as they are and shown as mV")
            + "; --emg-unit says otherwise");
    return Unit.of(volts ? "V" : "mV");
  }
}
