package org.plumbline.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Person;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;

/** A look at all the files of one recording, to settle which signals they hold. */
record Survey(List<Preview> sources, Person person, Overrides said, Notes notes) {
  private static final String[] TRUNK = {
    "waist", "lumbar", "pelvis", "sacrum", "lowerback", "hip", "trunk", "chest", "sternum"
  };

  static List<Feed> feeds(Entry entry, Notes notes) {
    List<Path> files = entry.files();
    Overrides said = entry.overrides();
    if (files.size() > FileLimits.FILES_IN_RECORDING) {
      throw new InputException(
          "%s: is one of %d files in a recording; the limit is %d, so name fewer"
              .formatted(files.get(0), files.size(), FileLimits.FILES_IN_RECORDING));
    }
    List<Preview> sources = new ArrayList<>();
    List<InputException> refusals = new ArrayList<>();
    for (Path file : files) {
      try {
        Preview.of(file, said, notes)
            .forEach(preview -> sources.add(Unnamed.explain(preview, notes)));
      } catch (InputException e) {
        refusals.add(e);
        notes.add(file, "was left out: " + String.valueOf(e.getMessage()).replace(file + ": ", ""));
      }
    }
    if (sources.isEmpty()) {
      throw refusals.get(0);
    }
    List<Feed> feeds = new Survey(sources, entry.person(), said, notes).feeds();
    for (Path file : sources.stream().map(Preview::file).distinct().toList()) {
      if (feeds.stream()
          .flatMap(Feed::signals)
          .noneMatch(signal -> signal.source().file().equals(file))) {
        notes.add(file, "was not needed");
      }
    }
    return feeds;
  }

  private List<Feed> feeds() {
    List<Feed> feeds = new ArrayList<>();
    Inertial inertial = new Inertial(this);
    inertial.feed().ifPresent(feeds::add);
    Plates.centreOfPressure(this).or(() -> Plates.sway(this)).map(Feed::new).ifPresent(feeds::add);
    if (feeds.isEmpty()) {
      Orientation.fallback(this, inertial).ifPresent(feeds::add);
    }
    Optional<Signal> emg = Muscles.signal(this);
    if (feeds.isEmpty() && emg.isEmpty()) {
      throw inertial.gravityMissing().orElseGet(this::nothingFound);
    }
    if (feeds.isEmpty()) {
      inertial
          .gravityMissing()
          .ifPresent(
              refusal ->
                  notes.add(
                      sources.get(0).file(), "its acceleration lacks gravity and was left out"));
    }
    emg.map(Feed::new).ifPresent(feeds::add);
    return feeds;
  }

  private InputException nothingFound() {
    Preview source = sources.get(0);
    for (Column column : source.columns()) {
      if (column.meaning().part() != Part.NONE
          && !column.hasNumbers()
          && !column.firstText().isEmpty()) {
        return source.refusal(
            column.name()
                + " holds "
                + Notes.quote(column.firstText())
                + "; write plain numbers, with the unit in the header");
      }
    }
    List<Column> acc = source.all(Kind.ACC).stream().filter(Column::hasNumbers).toList();
    if (!acc.isEmpty() && acc.size() < 3) {
      return source.refusal(
          "has acceleration on only "
              + acc.size()
              + " of 3 axes; export all, or name them with --columns");
    }
    String titles =
        source.columns().stream().limit(8).map(Column::name).collect(Collectors.joining(", "));
    return source.refusal(
        "found no acceleration, centre of pressure, tilt or EMG in "
            + titles
            + "; say what the columns hold with --columns, such as "
            + example(source.columns()));
  }

  private static String example(List<Column> columns) {
    if (columns.stream().filter(c -> c.meaning().unitOf(Unit.Quantity.FORCE).isPresent()).count()
        >= 4) {
      return "time,tl,tr,bl,br";
    }
    boolean timed = columns.stream().anyMatch(column -> column.kind() == Kind.TIME);
    return timed && columns.size() == 3
        ? "time,cop_ap,cop_ml or time,dap,dml or time,pitch,roll"
        : "time,ax,ay,az";
  }

  List<Sensor> find(Kind kind, List<List<Part>> forms) {
    return Sensor.find(sources, kind, forms);
  }

  /**
   * The sensor that the user named; else the one at the placement or on the trunk; else the first.
   */
  Optional<Sensor> choose(List<Sensor> sensors, String what) {
    Optional<String> place = said.get(Setting.PLACEMENT);
    return choose(
        sensors,
        what,
        Comparator.comparing((Sensor sensor) -> !place.map(sensor::mentions).orElse(false))
            .thenComparing(sensor -> !sensor.mentionsAny(TRUNK)));
  }

  /** The sensor that the user named; else the first of the best. */
  Optional<Sensor> choose(List<Sensor> sensors, String what, Comparator<Sensor> bestFirst) {
    if (sensors.size() < 2) {
      return sensors.stream().findFirst();
    }
    String others = sensors.stream().limit(6).map(Survey::tell).collect(Collectors.joining("; "));
    Optional<String> named = said.get(Setting.SENSOR);
    List<Sensor> fitting =
        sensors.stream().filter(sensor -> named.map(sensor::mentions).orElse(true)).toList();
    if (fitting.isEmpty()) {
      throw sensors
          .get(0)
          .source()
          .refusal("--sensor fits no " + what + "; give a word from one of: " + others);
    }
    Sensor chosen = fitting.stream().min(bestFirst).orElseThrow();
    if (fitting.size() > 1) {
      notes.add(
          chosen.source().file(),
          "%s was taken from %s, of %d sensors (%s); --sensor chooses by a word of the name"
              .formatted(what, chosen.name(), sensors.size(), others));
    }
    return Optional.of(chosen);
  }

  private static String tell(Sensor sensor) {
    String owner = sensor.first().heading().group() + " " + sensor.source().context();
    return sensor.first().name() + " in " + owner.strip();
  }

  void note(Sensor sensor, String sentence) {
    notes.add(sensor.source().file(), sentence);
  }
}
