package org.plumbline.recording;

import static org.plumbline.domain.Frame.GRAVITY_MS2;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;
import org.plumbline.recording.Signal.Modality;
import org.plumbline.recording.Unit.Quantity;

/** Finds the accelerometer that feels gravity, its gyroscope, and their units. */
final class Inertial {
  private static final List<List<Part>> FORMS =
      List.of(
          Sensor.XYZ,
          List.of(Part.VERTICAL, Part.ML, Part.AP),
          List.of(Part.ROLL, Part.PITCH, Part.YAW));
  private static final String[] GRAVITY_FREE = {
    "freeacc",
    "accfree",
    "linearacc",
    "linacc",
    "acclin",
    "useracc",
    "bodyacc",
    "withoutg",
    "nograv"
  };
  private static final double LEAST_G = 0.55;
  private static final double MOST_G = 2.5;
  private static final double MOST_UNSTEADY = 0.2;
  private static final double LEAST_SIZE_G = 0.8;
  private static final double LEAST_MISREAD_MS2 = 1.5;

  /**
   * A body turns 0.85 to 6.2 rad/s for each g that its acceleration varies, at rest and on the move
   * (146 recordings of six public studies). In °/s that is 49 or more, and this lies between.
   */
  private static final double DEGREES_ABOVE_PER_G = 17;

  private static final double SENSOR_NOISE_G = 0.002;
  private static final double MOST_RADS = 40;
  private static final double MOST_DPS = 4_000;

  private final Survey survey;
  private final List<Sensor> accelerometers;
  private final Optional<Unit> givenUnit;

  Inertial(Survey survey) {
    this.survey = survey;
    accelerometers = survey.find(Kind.ACC, FORMS);
    givenUnit = Unit.given(survey.said(), Setting.ACC_UNIT, Quantity.ACCELERATION);
  }

  Optional<Feed> feed() {
    List<Sensor> feeling = accelerometers.stream().filter(this::feelsGravity).toList();
    List<Sensor> plain =
        feeling.stream()
            .filter(sensor -> !sensor.mentionsAny("uncal", "highg"))
            .filter(
                sensor ->
                    givenUnit.isPresent()
                        || gravityUnit(sensor.values()).isPresent()
                        || sensor.statedUnit(Quantity.ACCELERATION).isPresent())
            .toList();
    Optional<Sensor> whole = survey.choose(plain.isEmpty() ? feeling : plain, "acceleration");
    if (whole.isPresent()) {
      Unit unit = unit(whole.get());
      return Optional.of(
          new Feed(
              acceleration(whole.get(), unit),
              null,
              gyro(whole.get(), variesG(whole.get(), unit))));
    }
    Optional<Sensor> gravity =
        survey.find(Kind.GRAVITY, FORMS).stream().filter(this::feelsGravity).findFirst();
    if (gravity.isEmpty()) {
      return Optional.empty();
    }
    Unit unit = unit(gravity.get());
    Signal pull = acceleration(gravity.get(), unit);
    Optional<Sensor> free = withoutGravity();
    if (free.isEmpty()) {
      survey.note(
          gravity.get(), "has gravity but no acceleration, so impacts and falls cannot be seen");
      return Optional.of(new Feed(pull, null, gyro(gravity.get(), variesG(gravity.get(), unit))));
    }
    survey.note(
        free.get(), free.get().name() + " lack gravity; it was added from " + gravity.get().name());
    Unit own = givenUnit.or(() -> free.get().statedUnit(Quantity.ACCELERATION)).orElse(unit);
    double variesG = variesG(free.get(), own) + variesG(gravity.get(), unit);
    return Optional.of(new Feed(acceleration(free.get(), own), pull, gyro(free.get(), variesG)));
  }

  /** An accelerometer; meant for when none of them feels gravity. */
  Optional<Sensor> withoutGravity() {
    return accelerometers.stream().findFirst();
  }

  Optional<InputException> gravityMissing() {
    return withoutGravity()
        .map(
            sensor ->
                sensor
                    .source()
                    .refusal(
                        ("gravity is missing from %s (their steady size is %s), and tilt is "
                                + "measured against it; record total or raw acceleration, with g, or give "
                                + "--acc-unit if the unit is misread")
                            .formatted(sensor.name(), Notes.brief(sensor.values().steadySize()))));
  }

  /** A wrong unit or a dead sensor still counts: the analysis raises bad_signal for those. */
  private boolean feelsGravity(Sensor sensor) {
    Values values = sensor.values();
    Optional<Unit> stated = givenUnit.or(() -> sensor.statedUnit(Quantity.ACCELERATION));
    boolean alone = accelerometers.size() == 1;
    boolean calledFree = sensor.mentionsAny(GRAVITY_FREE);
    if (values.isEmpty()) {
      return alone && !calledFree;
    }
    if (stated.isPresent() && values.steadySize() * stated.get().factor() > LEAST_G * GRAVITY_MS2) {
      return true;
    }
    Optional<Unit> sized = gravityUnit(values);
    if (values.steadySize() < LEAST_G * values.size()) {
      return false;
    }
    if (stated.isPresent() && sized.isEmpty()) {
      return alone
          && !calledFree
          && values.steadySize() * stated.get().factor() > LEAST_MISREAD_MS2;
    }
    if (sized.isEmpty()) {
      return !calledFree && values.steadySize() > MOST_G;
    }
    // Movement of about 1 m/s² passes for gravity in g, unless something speaks against it.
    boolean doubtful = sized.get().name().equals("g") && (calledFree || hasGravityInMs2());
    return !doubtful && (stated.isEmpty() || (alone && values.unsteadiness() < MOST_UNSTEADY));
  }

  private boolean hasGravityInMs2() {
    return Stream.concat(accelerometers.stream(), survey.find(Kind.GRAVITY, FORMS).stream())
        .filter(sensor -> sensor.statedUnit(Quantity.ACCELERATION).isEmpty())
        .anyMatch(sensor -> gravityUnit(sensor.values()).equals(Optional.of(Unit.of("m/s2"))));
  }

  /** The unit in which these values are gravity and movement, if there is one. */
  static Optional<Unit> gravityUnit(Values values) {
    return Stream.of("g", "m/s2", "mg")
        .map(Unit::of)
        .filter(unit -> values.steadySize() * unit.factor() > LEAST_G * GRAVITY_MS2)
        .filter(unit -> values.size() * unit.factor() > LEAST_SIZE_G * GRAVITY_MS2)
        .filter(
            unit ->
                values.size() * unit.factor()
                    < (unit.name().equals("mg") ? 1.5 : MOST_G) * GRAVITY_MS2)
        .findFirst();
  }

  private Unit unit(Sensor sensor) {
    if (givenUnit.isPresent()) {
      return givenUnit.get();
    }
    Values values = sensor.values();
    Optional<Unit> stated = sensor.statedUnit(Quantity.ACCELERATION);
    if (stated.isPresent()) {
      double sizeG = values.size() * stated.get().factor() / GRAVITY_MS2;
      if (sizeG < LEAST_G || sizeG > 2 * MOST_G) {
        survey.note(
            sensor,
            "the header says %s, which makes gravity %s g; if the header is wrong, give --acc-unit"
                .formatted(stated.get().name(), Notes.brief(sizeG)));
      }
      return stated.get();
    }
    Optional<Unit> sized =
        gravityUnit(values).filter(unit -> sensor.statedUnit(Quantity.COUNT).isEmpty());
    if (sized.isEmpty()) {
      long counts = Math.round(Math.pow(2, Math.rint(Math.log(values.size()) / Math.log(2))));
      throw sensor
          .source()
          .refusal(
              values.isEmpty()
                  ? sensor.name() + " have no unit and start with zeros only; give --acc-unit"
                  : ("%s measure about %s, so they are raw counts or in an unknown unit; give "
                          + "the size of one with --acc-unit, such as 1/%dg")
                      .formatted(sensor.name(), Notes.brief(values.size()), counts));
    }
    survey.note(
        sensor,
        ("acceleration has no unit; it was read as %s, since gravity measures %s; "
                + "--acc-unit says otherwise")
            .formatted(sized.get().name(), Notes.brief(values.size())));
    return sized.get();
  }

  private Signal acceleration(Sensor sensor, Unit unit) {
    if (sensor.first().meaning().part() == Part.VERTICAL) {
      survey.note(sensor, "the vertical, ML and AP columns were read as x, y and z");
    }
    return Signal.scaled(
        Modality.ACC, sensor, sensor.factors(unit, givenUnit.isPresent()), unit.name());
  }

  private static double variesG(Sensor sensor, Unit unit) {
    return sensor.values().spread() * unit.factor() / GRAVITY_MS2;
  }

  /** The gyroscope that goes with an accelerometer whose readings vary by {@code variesG}. */
  private @Nullable Signal gyro(Sensor acc, double variesG) {
    List<String> words =
        Meaning.words(
            acc.first().heading().group()
                + " "
                + acc.first().meaning().words()
                + " "
                + acc.source().source());
    Optional<Sensor> nearest =
        survey.find(Kind.GYRO, FORMS).stream()
            .min(
                Comparator.comparing((Sensor gyro) -> -shared(words, gyro))
                    .thenComparing(gyro -> !gyro.source().equals(acc.source()))
                    .thenComparing(gyro -> gyro.mentions("uncal"))
                    .thenComparing(
                        gyro -> Math.abs(gyro.first().index() - acc.first().index() - 1)));
    if (nearest.isEmpty()) {
      return null;
    }
    Sensor gyro = alignedWith(acc, nearest.get());
    Optional<Unit> given = Unit.given(survey.said(), Setting.GYRO_UNIT, Quantity.ROTATION);
    Unit unit =
        given
            .or(() -> gyro.statedUnit(Quantity.ROTATION))
            .orElseGet(() -> gyroUnit(gyro, acc, variesG));
    return Signal.scaled(Modality.GYRO, gyro, gyro.factors(unit, given.isPresent()), unit.name());
  }

  /** Yaw, pitch and roll are turns about the vertical, ML and AP axes. */
  private static Sensor alignedWith(Sensor acc, Sensor gyro) {
    List<Column> turns = gyro.columns();
    return acc.first().meaning().part() == Part.VERTICAL
            && gyro.first().meaning().part() == Part.ROLL
        ? new Sensor(gyro.source(), List.of(turns.get(2), turns.get(1), turns.get(0)))
        : gyro;
  }

  private static long shared(List<String> words, Sensor gyro) {
    String own =
        gyro.first().heading().group()
            + " "
            + gyro.first().meaning().words()
            + " "
            + gyro.source().source();
    return Meaning.words(own).stream().filter(words::contains).count();
  }

  private Unit gyroUnit(Sensor gyro, Sensor acc, double variesG) {
    Values values = gyro.values();
    boolean counts = values.areWhole() && acc.values().areWhole();
    if (counts || values.largest() > MOST_DPS || gyro.statedUnit(Quantity.COUNT).isPresent()) {
      throw gyro.source()
          .refusal(
              gyro.name()
                  + " look like raw counts; give the size of one with --gyro-unit, such as "
                  + "1/131deg/s");
    }
    double perG = values.spread() / Math.max(variesG, SENSOR_NOISE_G);
    Unit unit =
        Unit.of(values.largest() > MOST_RADS || perG > DEGREES_ABOVE_PER_G ? "deg/s" : "rad/s");
    survey.note(
        gyro,
        "the gyroscope has no unit; it was read as "
            + unit.name()
            + ", from its size beside the acceleration; --gyro-unit says otherwise");
    return unit;
  }
}
