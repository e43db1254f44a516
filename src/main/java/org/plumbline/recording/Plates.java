package org.plumbline.recording;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;
import org.plumbline.recording.Signal.Modality;
import org.plumbline.recording.Unit.Quantity;

/**
 * Finds a position in the floor's plane: a plate's centre of pressure, a displacement or a tilt.
 */
final class Plates {
  private static final List<Part> AP_ML = List.of(Part.AP, Part.ML);
  private static final double STEEPEST_TILT = Math.toRadians(80);

  private Plates() {}

  /** A plate's own figure comes first, unless only the moments can tell its size. */
  static Optional<Signal> centreOfPressure(Survey survey) {
    List<Sensor> plates =
        survey.find(Kind.COP, List.of(AP_ML, Sensor.XYZ, Sensor.XY)).stream()
            .map(plate -> onFloor(survey, plate))
            .toList();
    Optional<Sensor> own =
        Loads.choosePlate(
            survey, plates, plate -> Loads.under(plate, plates), "the centre of pressure");
    Optional<Signal> worked =
        own.filter(plate -> hasUnit(survey, plate)).isPresent()
            ? Optional.empty()
            : Loads.centreOfPressure(survey);
    return worked.or(
        () ->
            own.map(
                plate ->
                    Loads.under(plate, plates)
                        .map(load -> Loads.whileLoaded(position(survey, Modality.COP, plate), load))
                        .orElseGet(() -> position(survey, Modality.COP, plate))));
  }

  /** Leaves out the height, which is z unless y is the one that never moves. */
  private static Sensor onFloor(Survey survey, Sensor plate) {
    List<Column> axes = plate.columns();
    if (axes.size() == 3 && !moves(axes.get(1)) && moves(axes.get(2))) {
      survey.note(
          plate, axes.get(1).name() + " never moves, so it is the height and z was read as y");
      return new Sensor(plate.source(), List.of(axes.get(0), axes.get(2)));
    }
    return new Sensor(plate.source(), axes.subList(0, 2));
  }

  private static boolean moves(Column axis) {
    return StatUtils.max(axis.numbers()) > StatUtils.min(axis.numbers());
  }

  static Optional<Signal> sway(Survey survey) {
    return survey
        .choose(survey.find(Kind.SWAY, List.of(AP_ML, Sensor.XY)), "sway")
        .map(sensor -> position(survey, Modality.SWAY, sensor));
  }

  /** Two angles become the displacement that the same tilt of a worn sensor would give. */
  static Optional<Signal> tilt(Survey survey) {
    List<List<Part>> forms = List.of(List.of(Part.PITCH, Part.ROLL), AP_ML, Sensor.XY);
    return survey
        .choose(survey.find(Kind.ANGLE, forms), "tilt")
        .map(
            sensor -> {
              Unit unit = Orientation.angleUnit(survey, sensor);
              Facing facing = Facing.of(survey, sensor);
              double apCm = survey.person().apLeverCm(survey.said().mount().placement());
              double mlCm = survey.person().mlLeverCm(survey.said().mount().placement());
              survey.note(
                  sensor,
                  ("tilt became displacement with levers of %s cm (AP) and %s cm (ML); "
                          + "height_cm, h1_cm and h2_cm in a manifest set them")
                      .formatted(Notes.brief(apCm), Notes.brief(mlCm)));
              Signal.Conversion lean =
                  (cells, out, at) -> {
                    facing.put(cells[0] * unit.factor(), cells[1] * unit.factor(), out, at);
                    boolean upright =
                        Math.max(Math.abs(out[at]), Math.abs(out[at + 1])) < STEEPEST_TILT;
                    out[at] = (float) (apCm * Math.tan(out[at]));
                    out[at + 1] = (float) (mlCm * Math.tan(out[at + 1]));
                    return upright;
                  };
              return new Signal(Modality.SWAY, sensor, 2, lean, unit.name());
            });
  }

  private static Signal position(Survey survey, Modality type, Sensor sensor) {
    Optional<Unit> given = givenUnit(survey);
    Unit unit =
        given
            .or(() -> sensor.statedUnit(Quantity.LENGTH))
            .orElseGet(() -> guessUnit(survey, sensor));
    double[] factors = sensor.factors(unit, given.isPresent());
    Facing facing = Facing.of(survey, sensor);
    Signal.Conversion scaling =
        (cells, out, at) -> {
          facing.put(cells[0] * factors[0], cells[1] * factors[1], out, at);
          return true;
        };
    return new Signal(type, sensor, 2, scaling, unit.name());
  }

  private static Optional<Unit> givenUnit(Survey survey) {
    return Unit.given(survey.said(), Setting.LENGTH_UNIT, Quantity.LENGTH);
  }

  private static boolean hasUnit(Survey survey, Sensor sensor) {
    return givenUnit(survey).isPresent()
        || sensor.statedUnit(Quantity.LENGTH).isPresent()
        || !unitOfSway(sensor.values().spread()).isEmpty();
  }

  /** Standing people sway by 0.2 to 3 cm (RMS), so centimetres and millimetres nearly meet. */
  private static String unitOfSway(double spread) {
    return spread < 0.06 ? "m" : spread > 0.12 && spread < 1.2 ? "cm" : spread > 5 ? "mm" : "";
  }

  private static Unit guessUnit(Survey survey, Sensor sensor) {
    double spread = sensor.values().spread();
    String unit = unitOfSway(spread);
    if (unit.isEmpty()) {
      throw sensor
          .source()
          .refusal(
              "%s have no unit, and a sway of %s fits more than one; give --length-unit m, cm or mm"
                  .formatted(sensor.name(), Notes.brief(spread)));
    }
    survey.note(
        sensor,
        "%s have no unit; they were read as %s, since they sway by %s; --length-unit says otherwise"
            .formatted(sensor.name(), unit, Notes.brief(spread)));
    return Unit.of(unit);
  }
}
