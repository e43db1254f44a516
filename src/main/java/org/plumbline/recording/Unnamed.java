package org.plumbline.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;

/** Works out from their values what columns hold, where the header is missing or says nothing. */
final class Unnamed {
  private static final String CURE = "; --columns says otherwise";
  private static final double MOST_UNSTEADY = 0.5;
  private static final double MOST_GYRO_BIAS = 5;
  private static final double LEAST_WEIGHT_N = 150;
  private static final double MOST_WEIGHT_N = 2_500;

  private final Preview preview;
  private final Notes notes;
  private final List<Column> columns;

  private Unnamed(Preview preview, Notes notes) {
    this.preview = preview;
    this.notes = notes;
    columns = new ArrayList<>(preview.columns());
  }

  static Preview explain(Preview preview, Notes notes) {
    Unnamed unnamed = new Unnamed(preview, notes);
    unnamed.shareTitles();
    if (preview.all(Kind.TIME).isEmpty()) {
      unnamed.findTime();
    }
    if (unnamed.columns.stream().noneMatch(Unnamed::isSignal)) {
      unnamed.findSignals();
    }
    return new Preview(
        preview.layout(),
        List.copyOf(unnamed.columns),
        preview.context(),
        preview.sourceColumn(),
        preview.source());
  }

  private static boolean isSignal(Column column) {
    return column.kind().quantity != null
        && column.kind() != Kind.TIME
        && column.kind() != Kind.ANGLE;
  }

  private List<Column> open() {
    return columns.stream()
        .filter(column -> column.kind() == Kind.UNKNOWN && column.hasNumbers())
        .toList();
  }

  /** In {@code acc x,y,z} and {@code x,y,z (m/s²)}, one title speaks for all three. */
  private void shareTitles() {
    for (int i = 0; i + 3 <= columns.size(); i++) {
      List<Column> triple = List.copyOf(columns.subList(i, i + 3));
      List<Column> told = triple.stream().filter(column -> !isBareAxis(column)).toList();
      if (triple.stream().map(column -> column.meaning().part()).toList().equals(Sensor.XYZ)
          && told.size() == 1) {
        Meaning shared = told.get(0).meaning();
        for (Column column : triple) {
          set(
              column,
              new Meaning(shared.kind(), column.meaning().part(), shared.words(), shared.unit()));
        }
      }
    }
  }

  private static boolean isBareAxis(Column column) {
    return column.kind() == Kind.UNKNOWN && column.meaning().words().isEmpty();
  }

  /** An x with no y beside it is a chart's, and so perhaps the time. */
  private boolean hasTitledAxes() {
    return open().stream().filter(column -> column.meaning().part() != Part.NONE).count() > 1;
  }

  private void findTime() {
    boolean titledAxes = hasTitledAxes();
    for (Column column : open()) {
      Ticks ticks = Ticks.of(column);
      boolean axis = titledAxes && column.meaning().part() != Part.NONE;
      if (!axis && (column.dates() || ticks.riseSteadily())) {
        boolean counter =
            !column.dates() && ticks.countByOne() && column.numbers()[0] < Clock.LEAST_EPOCH_MS;
        name(column, counter ? Kind.COUNTER : Kind.TIME, Part.NONE);
      }
    }
  }

  private void findSignals() {
    List<Column> open = open();
    Kind byContext = Vocabulary.kindOfContext(Meaning.words(preview.context()));
    boolean titledAxes = hasTitledAxes();
    if (byContext == Kind.UNUSED && !titledAxes && preview.sourceColumn() >= 0) {
      return;
    }
    if (open.size() == 3 && byContext == Kind.GYRO && !hasGravity(open)) {
      nameAll(
          open,
          Kind.GYRO,
          Sensor.XYZ,
          "a gyroscope's x, y, z, from the name " + Notes.quote(preview.context()));
      return;
    }
    if (open.size() == 6 && !titledAxes && bearsWeight(open)) {
      // A heavy person in newtons looks just like gravity in mg, and then nothing is guessed.
      if (!hasGravity(open.subList(0, 3))) {
        nameAll(open.subList(0, 3), Kind.FORCE, Sensor.XYZ, "a plate's forces x, y, z in N");
        nameAll(open.subList(3, 6), Kind.MOMENT, Sensor.XYZ, "its moments x, y, z");
      }
      return;
    }
    if (!titledAxes) {
      refuseLoadCells(open);
    }
    Optional<List<Column>> acc = titledAxes ? titledTriple(open) : gravityTriple(open);
    if (acc.isPresent()) {
      nameAll(acc.get(), Kind.ACC, Sensor.XYZ, "acceleration x, y, z, as they add up to gravity");
      List<Column> rest = open();
      if (!titledAxes
          && (rest.size() == 3 || rest.size() == 4 || rest.size() == 6 || rest.size() == 7)) {
        IntStream.rangeClosed(0, rest.size() % 3)
            .mapToObj(from -> rest.subList(from, from + 3))
            .filter(triple -> triple.stream().allMatch(Unnamed::swingsAboutZero))
            .findFirst()
            .ifPresent(
                gyro ->
                    nameAll(
                        gyro,
                        Kind.GYRO,
                        Sensor.XYZ,
                        "a gyroscope's x, y, z, as they swing about zero"));
      }
    } else if (open.size() == 2 && columns.size() == 2 && new Values(open).largest() < 90) {
      nameAll(open, Kind.ANGLE, List.of(Part.PITCH, Part.ROLL), "forward and sideways tilt");
    }
  }

  /** Whether the third column is a body's weight in newtons, and the first two its shear. */
  private static boolean bearsWeight(List<Column> open) {
    Values vertical = new Values(open.subList(2, 3));
    return vertical.size() > LEAST_WEIGHT_N
        && vertical.size() < MOST_WEIGHT_N
        && !vertical.areWhole()
        && new Values(open.subList(0, 2)).size() < vertical.size() / 20;
  }

  /** Programs write a board's corners in different orders, and the values cannot tell which. */
  private void refuseLoadCells(List<Column> open) {
    for (int from = 0; from + 4 <= open.size(); from++) {
      List<Column> four = open.subList(from, from + 4);
      if (shareWeight(new Values(four))) {
        throw preview.refusal(
            new Sensor(preview, four).name()
                + " share a steady weight, like a balance board's load cells; say which corner each is with "
                + "--columns, such as tl=%d,tr=%d,bl=%d,br=%d"
                    .formatted(four.stream().map(column -> column.index() + 1).toArray()));
      }
    }
  }

  /** Each bears a part, and what one loses the others gain. Mere noise would cancel by half. */
  private static boolean shareWeight(Values four) {
    double weight = four.usual(StatUtils::sum);
    double[] shifts =
        IntStream.range(0, 4).mapToDouble(i -> four.deviation(row -> row[i])).toArray();
    return IntStream.range(0, 4)
            .allMatch(i -> four.usual(row -> row[i]) > Math.abs(weight) / 20 && shifts[i] > 0)
        && four.deviation(StatUtils::sum) < 0.35 * StatUtils.sum(shifts);
  }

  private static Optional<List<Column>> titledTriple(List<Column> open) {
    List<Column> triple =
        Sensor.XYZ.stream()
            .flatMap(
                part -> open.stream().filter(column -> column.meaning().part() == part).limit(1))
            .toList();
    return triple.size() == 3 && hasGravity(triple) ? Optional.of(triple) : Optional.empty();
  }

  /** Gravity on one axis shows in every triple that has that axis, so whole triples come first. */
  private static Optional<List<Column>> gravityTriple(List<Column> open) {
    return IntStream.rangeClosed(0, open.size() - 3)
        .boxed()
        .sorted(Comparator.comparing(from -> from % 3 != 0))
        .map(from -> open.subList(from, from + 3))
        .filter(triple -> triple.get(2).index() == triple.get(0).index() + 2 && hasGravity(triple))
        .filter(
            triple ->
                triple.stream().allMatch(column -> StatUtils.variance(column.numbers()) > 0)
                    || open.size() == 3)
        .min(Comparator.comparing(triple -> Inertial.gravityUnit(new Values(triple)).isEmpty()));
  }

  private static boolean hasGravity(List<Column> triple) {
    Values values = new Values(triple);
    boolean sized =
        Inertial.gravityUnit(values).isPresent() || (values.areWhole() && values.steadySize() > 50);
    return sized && values.unsteadiness() < MOST_UNSTEADY;
  }

  private static boolean swingsAboutZero(Column column) {
    double[] numbers = column.numbers();
    double sd = Math.sqrt(StatUtils.variance(numbers));
    return sd > 0
        && StatUtils.min(numbers) != 0
        && Math.abs(Values.median(numbers)) <= Math.max(MOST_GYRO_BIAS, sd);
  }

  private void nameAll(List<Column> found, Kind kind, List<Part> parts, String what) {
    for (int i = 0; i < found.size(); i++) {
      name(found.get(i), kind, parts.get(i));
    }
    notes.add(preview.file(), new Sensor(preview, found).name() + " were taken as " + what + CURE);
  }

  private void name(Column column, Kind kind, Part part) {
    set(column, new Meaning(kind, part, "", column.meaning().unit()));
  }

  private void set(Column column, Meaning meaning) {
    columns.set(column.index(), column.meaning(meaning));
  }
}
