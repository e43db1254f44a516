package org.plumbline.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;
import org.plumbline.recording.Signal.Modality;
import org.plumbline.recording.Unit.Quantity;

/** What a plate's forces tell: whether somebody stands on it, and where. */
final class Loads {
  /** The distances between the load cells of a Wii Balance Board. */
  private static final double BOARD_AP_CM = 23.8;

  private static final double BOARD_ML_CM = 43.3;

  /** Under these loads nobody stands on the plate, and its CoP is noise over nothing. */
  private static final double LEAST_FORCE_N = 20;

  private static final double LEAST_LOAD_SHARE = 0.1;

  private static final double LEAST_BODY_N = 100;
  private static final Pattern NET = Pattern.compile("(?i)net(?!force)|total|combined|resultant");

  private Loads() {}

  /** The centre of pressure from forces and moments, else from four load cells. */
  static Optional<Signal> centreOfPressure(Survey survey) {
    return fromForces(survey)
        .or(
            () ->
                survey
                    .choose(survey.find(Kind.LOAD, List.of(Sensor.CORNERS)), "the load")
                    .map(cells -> fromLoadCells(survey, cells)));
  }

  /** Of several plates, unless the user named one: their sum, else one that is stood on. */
  static Optional<Sensor> choosePlate(
      Survey survey, List<Sensor> plates, Function<Sensor, Optional<Column>> load, String what) {
    return survey.choose(
        plates,
        what,
        Comparator.comparing((Sensor plate) -> !NET.matcher(plate.name()).find())
            .thenComparing(plate -> load.apply(plate).filter(Loads::bearsBody).isEmpty()));
  }

  /** The vertical force on one of these plates, if each has its own and this one bears a body. */
  static Optional<Column> under(Sensor plate, List<Sensor> plates) {
    Part up = plate.last().meaning().part() == Part.Z ? Part.Y : Part.Z;
    List<Sensor> beside = plates.stream().filter(p -> p.source().equals(plate.source())).toList();
    List<Column> forces =
        plate.source().all(Kind.FORCE).stream().filter(f -> f.meaning().part() == up).toList();
    return forces.size() == beside.size()
        ? Optional.of(forces.get(beside.indexOf(plate))).filter(Loads::bearsBody)
        : Optional.empty();
  }

  /** The position without the rows from before stepping on and after stepping off. */
  static Signal whileLoaded(Signal position, Column load) {
    double least = LEAST_FORCE_N / newtons(load);
    Signal.Conversion loaded =
        (cells, out, at) ->
            position.conversion().apply(cells, out, at) && Math.abs(cells[2]) >= least;
    return new Signal(
        Modality.COP, position.sensor().and(List.of(load)), 2, loaded, position.unit());
  }

  private static boolean bearsBody(Column force) {
    return new Values(List.of(force)).largest() * newtons(force) >= LEAST_BODY_N;
  }

  private static double newtons(Column force) {
    return force.meaning().unitOf(Quantity.FORCE).map(Unit::factor).orElse(1.0);
  }

  private static Optional<Signal> fromForces(Survey survey) {
    Optional<Sensor> forces =
        choosePlate(
            survey,
            survey.find(Kind.FORCE, List.of(Sensor.XYZ, List.of(Part.Z))),
            force -> Optional.of(force.last()),
            "the force");
    return forces.flatMap(
        force ->
            Sensor.find(List.of(force.source()), Kind.MOMENT, List.of(Sensor.XY)).stream()
                .min(
                    Comparator.comparing(
                        moment -> Math.abs(moment.first().index() - force.first().index() - 1)))
                .map(moments -> fromForces(survey, force, moments)));
  }

  /** CoPx = (−My − h·Fx) ÷ Fz and CoPy = (Mx − h·Fy) ÷ Fz, with h the depth of the origin. */
  private static Signal fromForces(Survey survey, Sensor forces, Sensor moments) {
    Column vertical = forces.last();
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
    Facing facing = Facing.of(survey, moments);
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
