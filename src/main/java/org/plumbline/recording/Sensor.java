package org.plumbline.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;
import org.plumbline.recording.Unit.Quantity;

/** Columns that belong together, such as one accelerometer's x, y and z, in a fixed order. */
record Sensor(Preview source, List<Column> columns) {
  static final List<Part> XY = List.of(Part.X, Part.Y);
  static final List<Part> XYZ = List.of(Part.X, Part.Y, Part.Z);
  static final List<Part> CORNERS =
      List.of(Part.FRONT_LEFT, Part.FRONT_RIGHT, Part.BACK_LEFT, Part.BACK_RIGHT);

  /** Every sensor of a kind that has all the parts of one of the {@code forms}. */
  static List<Sensor> find(List<Preview> sources, Kind kind, List<List<Part>> forms) {
    List<Sensor> sensors = new ArrayList<>();
    for (Preview source : sources) {
      for (Map<Part, Column> parts : groups(source, kind)) {
        forms.stream()
            .filter(form -> parts.keySet().containsAll(form))
            .findFirst()
            .ifPresent(
                form -> sensors.add(new Sensor(source, form.stream().map(parts::get).toList())));
      }
    }
    return sensors;
  }

  /** Columns go together if their words agree; a title that comes again starts the next sensor. */
  private static List<Map<Part, Column>> groups(Preview source, Kind kind) {
    Map<String, Map<Part, Column>> groups = new LinkedHashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    Map<Part, Column> all = new EnumMap<>(Part.class);
    List<Column> columns = source.all(kind).stream().filter(Column::hasNumbers).toList();
    for (Column column : columns) {
      Meaning meaning = column.meaning();
      int nth = seen.merge(meaning.words() + meaning.part(), 1, Integer::sum);
      groups
          .computeIfAbsent(meaning.words() + "#" + nth, key -> new EnumMap<>(Part.class))
          .put(meaning.part(), column);
      all.put(meaning.part(), column);
    }
    // With no part twice there is but one sensor, however its titles differ.
    return all.size() == columns.size() ? List.of(all) : List.copyOf(groups.values());
  }

  Values values() {
    return new Values(columns);
  }

  Column first() {
    return columns.get(0);
  }

  Column last() {
    return columns.get(columns.size() - 1);
  }

  /** The same sensor with further columns after its own. */
  Sensor and(List<Column> more) {
    return new Sensor(source, Stream.concat(columns.stream(), more.stream()).toList());
  }

  /** The unit that the header gives; it may stand over only one of the columns. */
  Optional<Unit> statedUnit(Quantity quantity) {
    return columns.stream()
        .flatMap(column -> column.meaning().unitOf(quantity).stream())
        .findFirst();
  }

  /** Each column's factor: by its own unit, unless {@code unit} is to hold for all. */
  double[] factors(Unit unit, boolean forAll) {
    return columns.stream()
        .mapToDouble(
            column ->
                forAll
                    ? unit.factor()
                    : column.meaning().unitOf(unit.quantity()).orElse(unit).factor())
        .toArray();
  }

  /** Whether the titles, their group or the file's name have this in them. */
  boolean mentions(String text) {
    return Table.key(source.context() + first().heading().group() + first().heading().title())
            .contains(Table.key(text))
        || Table.key(Folder.name(source.file())).equals(Table.key(text));
  }

  boolean mentionsAny(String... texts) {
    return Arrays.stream(texts).anyMatch(this::mentions);
  }

  /** How a message names it. */
  String name() {
    String titles = columns.stream().limit(4).map(Column::name).collect(Collectors.joining(", "));
    String owner = (source.source() + " " + first().heading().group()).strip();
    return titles
        + (columns.size() > 4 ? ", …" : "")
        + (owner.isEmpty() ? "" : " of " + Notes.quote(owner));
  }
}
