package org.plumbline.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.domain.Axis;
import org.plumbline.domain.InputException;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;
import org.plumbline.recording.Signal.Modality;
import org.plumbline.recording.Unit.Quantity;

/**
 * Finds a position in the floor's plane: a plate's centre of pressure, a displacement or a tilt.
 */
final class Plates {
  private static final List<Part> AP_ML = List.of(Part.AP, Part.ML);
  private static final List<Part> XY = List.of(Part.X, Part.Y);
  private static final List<Part> CORNERS =
      List.of(Part.FRONT_LEFT, Part.FRONT_RIGHT, Part.BACK_LEFT, Part.BACK_RIGHT);

  /** The distances between the load cells of a Wii Balance Board. */
  private static final double BOARD_AP_CM = 23.8;

  private static final double BOARD_ML_CM = 43.3;

  /** Under these loads nobody stands on the plate, and its CoP is noise over nothing. */
  private static final double LEAST_FORCE_N = 20;

  private static final double LEAST_LOAD_SHARE = 0.1;
  private static final double STEEPEST_TILT = Math.toRadians(80);

  private Plates() {}

  static Optional<Signal> centreOfPressure(Survey survey) {
    return survey
        .choose(survey.find(Kind.COP, List.of(AP_ML, XY)), "the centre of pressure")
        .map(sensor -> position(survey, Modality.COP, sensor))
        .or(() -> fromForces(survey))
        .or(
            () ->
                survey
                    .choose(survey.find(Kind.LOAD, List.of(CORNERS)), "the load")
                    .map(cells -> fromLoadCells(survey, cells)));
  }

  static Optional<Signal> sway(Survey survey) {
    return survey
        .choose(survey.find(Kind.SWAY, List.of(AP_ML, XY)), "sway")
        .map(sensor -> position(survey, Modality.SWAY, sensor));
  }

  /** Two angles become the displacement that the same tilt of a worn sensor would give. */
  static Optional<Signal> tilt(Survey survey) {
    List<List<Part>> forms = List.of(List.of(Part.PITCH, Part.ROLL), AP_ML, XY);
    return survey
        .choose(survey.find(Kind.ANGLE, forms), "tilt")
        .map(
            sensor -> {
              Unit unit = Orientation.angleUnit(survey, sensor);
              Facing facing = facing(survey, sensor);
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

  /** Which of two axes the person faces along. */
  private record Facing(boolean alongFirst, int sign) {
    void put(double first, double second, float[] out, int at) {
      out[at] = (float) (sign * (alongFirst ? first : second));
      out[at + 1] = (float) (sign * (alongFirst ? second : first));
    }
  }

  private static Facing facing(Survey survey, Sensor sensor) {
    if (sensor.first().meaning().part() != Part.X) {
      return new Facing(true, 1);
    }
    Optional<Axis> given = survey.said().get(Setting.AP_AXIS).map(Axis::parse);
    if (given.isEmpty()) {
      survey.note(sensor, "x was taken as AP (forward) and y as ML; --ap-axis y swaps them");
    } else if (given.get().index() == 2) {
      throw new InputException("--ap-axis is " + given.get() + "; give x, -x, y or -y");
    }
    Axis axis = given.orElse(Axis.PLUS_X);
    return new Facing(axis.index() == 0, axis.sign());
  }

  private static Signal position(Survey survey, Modality type, Sensor sensor) {
    Optional<Unit> given = Unit.given(survey.said(), Setting.LENGTH_UNIT, Quantity.LENGTH);
    Unit unit =
        given
            .or(() -> sensor.statedUnit(Quantity.LENGTH))
            .orElseGet(() -> lengthUnit(survey, sensor));
    double[] factors = sensor.factors(unit, given.isPresent());
    Facing facing = facing(survey, sensor);
    Signal.Conversion scaling =
        (cells, out, at) -> {
          facing.put(cells[0] * factors[0], cells[1] * factors[1], out, at);
          return true;
        };
    return new Signal(type, sensor, 2, scaling, unit.name());
  }

  /** Standing people sway by 0.2 to 3 cm (RMS), so centimetres and millimetres nearly meet. */
  private static Unit lengthUnit(Survey survey, Sensor sensor) {
    double spread = sensor.values().spread();
    String unit =
        spread < 0.06 ? "m" : spread > 0.12 && spread < 1.2 ? "cm" : spread > 5 ? "mm" : "";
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

  private static Optional<Signal> fromForces(Survey survey) {
    Optional<Sensor> forces =
        survey.choose(survey.find(Kind.FORCE, List.of(Sensor.XYZ, List.of(Part.Z))), "the force");
    return forces.flatMap(
        force ->
            Sensor.find(List.of(force.source()), Kind.MOMENT, List.of(XY)).stream()
                .min(
                    Comparator.comparing(
                        moment -> Math.abs(moment.first().index() - force.first().index() - 1)))
                .map(moments -> fromForces(survey, force, moments)));
  }

  /** CoPx = (−My − h·Fx) ÷ Fz and CoPy = (Mx − h·Fy) ÷ Fz, with h the depth of the origin. */
  private static Signal fromForces(Survey survey, Sensor forces, Sensor moments) {
    Column vertical = forces.columns().get(forces.columns().size() - 1);
    double newtons = forces.statedUnit(Quantity.FORCE).map(Unit::factor).orElse(1.0);
    double lever = moments.values().size() / (newtons * new Values(List.of(vertical)).size());
    Unit unit = moments.statedUnit(Quantity.MOMENT).orElse(Unit.of(lever > 1 ? "Nmm" : "Nm"));
    if (moments.statedUnit(Quantity.MOMENT).isEmpty()) {
      survey.note(
          moments,
          "the moments have no unit; beside the force they were read as "
              + unit.name()
              + "; --columns with mx_nm or mx_nmm says otherwise");
    }
    Optional<Double> depthMm = survey.said().number(Setting.PLATE_DEPTH, -200, 200);
    survey.note(
        forces,
        "the centre of pressure was worked out from forces and moments"
            + (depthMm.isPresent()
                ? ""
                : ", with their origin on the plate's surface; --plate-depth says otherwise"));
    List<Column> columns = new ArrayList<>(moments.columns());
    columns.add(vertical);
    columns.addAll(forces.columns().subList(0, forces.columns().size() - 1));
    double depthM = depthMm.orElse(0.0) / 1000;
    boolean shear = forces.columns().size() == 3;
    Facing facing = facing(survey, moments);
    Signal.Conversion balance =
        (cells, out, at) -> {
          double fz = cells[2] * newtons;
          double x = -cells[1] * unit.factor() - (shear ? depthM * cells[3] * newtons : 0);
          double y = cells[0] * unit.factor() - (shear ? depthM * cells[4] * newtons : 0);
          facing.put(100 * x / fz, 100 * y / fz, out, at);
          return Math.abs(fz) >= LEAST_FORCE_N;
        };
    return new Signal(
        Modality.COP,
        new Sensor(forces.source(), columns),
        2,
        balance,
        "forces and " + unit.name());
  }

  private static Signal fromLoadCells(Survey survey, Sensor sensor) {
    survey.note(
        sensor,
        ("the centre of pressure was worked out from four load cells, taken to be "
                + "%s cm (AP) by %s cm (ML) apart as on a Wii board")
            .formatted(BOARD_AP_CM, BOARD_ML_CM));
    double least = Math.max(2, LEAST_LOAD_SHARE * sensor.values().largest());
    Signal.Conversion balance =
        (cells, out, at) -> {
          double total = cells[0] + cells[1] + cells[2] + cells[3];
          out[at] = (float) (BOARD_AP_CM / 2 * (cells[0] + cells[1] - cells[2] - cells[3]) / total);
          out[at + 1] =
              (float) (BOARD_ML_CM / 2 * (cells[1] + cells[3] - cells[0] - cells[2]) / total);
          return total >= least;
        };
    return new Signal(Modality.COP, sensor, 2, balance, "loads");
  }
}
