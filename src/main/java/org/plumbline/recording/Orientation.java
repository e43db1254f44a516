package org.plumbline.recording;

import static org.plumbline.domain.Frame.GRAVITY_MS2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;
import org.plumbline.recording.Signal.Modality;
import org.plumbline.recording.Unit.Quantity;

/** For files with no gravity in them: gets back what the sensor felt from its angles. */
final class Orientation {
  private static final List<Part> ROLL_PITCH_YAW = List.of(Part.ROLL, Part.PITCH, Part.YAW);
  private static final List<Part> WXYZ = List.of(Part.W, Part.X, Part.Y, Part.Z);

  private Orientation() {}

  static Optional<Feed> fallback(Survey survey, Inertial inertial) {
    // "Free" acceleration is in the earth's axes. Other kinds follow conventions that vary by app.
    Optional<Sensor> free = inertial.withoutGravity();
    if (free.isPresent() && !free.get().mentions("freeacc")) {
      return Optional.empty();
    }
    Optional<Sensor> quaternion =
        survey.choose(survey.find(Kind.QUATERNION, List.of(WXYZ)), "orientation");
    if (quaternion.isPresent()) {
      return Optional.of(
          feed(
              survey,
              quaternion.get(),
              free,
              cells -> new Rotation(cells[0], -cells[1], -cells[2], -cells[3], true)));
    }
    Optional<Sensor> euler =
        survey.choose(survey.find(Kind.ANGLE, List.of(ROLL_PITCH_YAW, Sensor.XYZ)), "orientation");
    if (euler.isEmpty()) {
      return Plates.tilt(survey).map(Feed::new);
    }
    double radians = angleUnit(survey, euler.get()).factor();
    return Optional.of(
        feed(
            survey,
            euler.get(),
            free,
            cells ->
                new Rotation(
                    RotationOrder.ZYX,
                    RotationConvention.VECTOR_OPERATOR,
                    cells[2] * radians,
                    cells[1] * radians,
                    cells[0] * radians)));
  }

  static Unit angleUnit(Survey survey, Sensor angles) {
    return Unit.given(survey.said(), Setting.ANGLE_UNIT, Quantity.ANGLE)
        .or(() -> angles.statedUnit(Quantity.ANGLE))
        .orElseGet(
            () -> {
              survey.note(
                  angles,
                  "the angles have no unit and were read as degrees; --angle-unit says otherwise");
              return Unit.of("deg");
            });
  }

  /** {@code toEarth} turns the sensor's axes into the earth's, where z is up. */
  private static Feed feed(
      Survey survey, Sensor angles, Optional<Sensor> free, Function<double[], Rotation> toEarth) {
    List<Column> columns = new ArrayList<>(angles.columns());
    int first = columns.size();
    free.filter(sensor -> sensor.source().equals(angles.source()))
        .ifPresent(sensor -> columns.addAll(sensor.columns()));
    boolean moves = columns.size() > first;
    double factor =
        free.flatMap(sensor -> sensor.statedUnit(Quantity.ACCELERATION))
            .map(Unit::factor)
            .orElse(1.0);
    survey.note(
        angles,
        "gravity is missing, so acceleration was rebuilt from the angles "
            + angles.name()
            + (moves
                ? " and the free acceleration, in earth axes"
                : " alone, and impacts and falls cannot be seen")
            + "; a mode that records raw acceleration (Movella: Rate quantities) is better");
    Signal.Conversion felt =
        (cells, out, at) -> {
          if (first == WXYZ.size()
              && !(Math.abs(cells[0]) + Math.abs(cells[1]) + Math.abs(cells[2]) + Math.abs(cells[3])
                  > 0.5)) {
            return false;
          }
          Vector3D earth = new Vector3D(0, 0, GRAVITY_MS2);
          if (moves) {
            earth =
                earth.add(factor, new Vector3D(cells[first], cells[first + 1], cells[first + 2]));
          }
          Vector3D own = toEarth.apply(cells).applyInverseTo(earth);
          out[at] = (float) own.getX();
          out[at + 1] = (float) own.getY();
          out[at + 2] = (float) own.getZ();
          return true;
        };
    return new Feed(
        new Signal(Modality.ACC, new Sensor(angles.source(), columns), 3, felt, "angles"));
  }
}
