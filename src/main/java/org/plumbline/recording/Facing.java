package org.plumbline.recording;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.plumbline.domain.Axis;
import org.plumbline.domain.InputException;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;

/** Which of a sensor's two horizontal axes the person faces along. */
record Facing(boolean alongFirst, int sign) {
  static Facing of(Survey survey, Sensor sensor) {
    if (sensor.first().meaning().part() != Part.X) {
      return new Facing(true, 1);
    }
    Optional<Axis> given = survey.said().get(Setting.AP_AXIS).map(Axis::parse);
    if (given.isPresent()) {
      if (given.get().index() == 2) {
        throw new InputException("--ap-axis is " + given.get() + "; give x, -x, y or -y");
      }
      return new Facing(given.get().index() == 0, given.get().sign());
    }
    boolean alongY = frontCellsFollowY(sensor);
    survey.note(
        sensor,
        alongY
            ? "y was taken as AP, since it follows the front load cells; --ap-axis x swaps them"
            : "x was taken as AP (forward) and y as ML; --ap-axis y swaps them");
    return new Facing(!alongY, 1);
  }

  /** A balance board's x runs from left to right, unlike a force plate's. */
  private static boolean frontCellsFollowY(Sensor position) {
    ToDoubleFunction<double[]> front = row -> row[2] + row[3] - row[4] - row[5];
    return Sensor.find(List.of(position.source()), Kind.LOAD, List.of(Sensor.CORNERS)).stream()
        .map(cells -> position.and(cells.columns()).values())
        .anyMatch(
            rows ->
                Math.abs(rows.correlation(front, row -> row[1]))
                    > Math.abs(rows.correlation(front, row -> row[0])));
  }

  /** Writes AP, then ML. */
  void put(double first, double second, float[] out, int at) {
    out[at] = (float) (sign * (alongFirst ? first : second));
    out[at + 1] = (float) (sign * (alongFirst ? second : first));
  }
}
