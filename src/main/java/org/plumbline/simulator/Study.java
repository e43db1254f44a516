package org.plumbline.simulator;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Activity;
import org.plumbline.domain.Frame;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Mount;
import org.plumbline.domain.Person;
import org.plumbline.recording.CsvOut;

/** Writes simulated people as labelled recordings with a manifest, for analyze and train. */
public final class Study {
  private static final List<String> MANIFEST_COLUMNS =
      List.of(
          "file,subject,placement,up,forward,height_cm,wheelchair,needs_help,label,origin"
              .split(","));
  private static final List<String> IMU_COLUMNS =
      List.of("time_s,ax_ms2,ay_ms2,az_ms2,gx_rads,gy_rads,gz_rads".split(","));

  private Study() {}

  /** Writes one round of each person's script into a folder, and returns the manifest. */
  public static Path write(List<SimulatedPerson> people, Path folder) throws IOException {
    Files.createDirectories(folder);
    Path manifest = folder.resolve("manifest.csv");
    try (CsvOut rows = CsvOut.create(manifest, MANIFEST_COLUMNS)) {
      for (SimulatedPerson each : people) {
        Person person = each.person();
        Mount mount = each.mount();
        String file = person.id() + ".csv.gz";
        record(each, folder.resolve(file));
        rows.row(
            file,
            person.id(),
            Labels.of(mount.placement()),
            mount.up(),
            mount.forward(),
            person.heightCm(),
            person.wheelchair(),
            person.needsHelp(),
            has(each.script(), Act.Fall.class) ? "fall" : "daily",
            "simulated");
      }
    }
    return manifest;
  }

  private static void record(SimulatedPerson person, Path file) throws IOException {
    List<String> header = new ArrayList<>(IMU_COLUMNS);
    if (person.emgRateHz() > 0) {
      EmgSensor.CHANNELS.forEach(channel -> header.add("emg_" + channel));
    }
    header.add("label");
    Script script = person.script();
    Function<Episode, String> label = labeller(script);
    try (var bytes = new GZIPOutputStream(Files.newOutputStream(file));
        CsvOut csv = new CsvOut(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), header)) {
      for (Feed feed = person.start(0); feed.elapsedMs() < 1000 * script.seconds(); ) {
        for (var row : rows(feed.next(1000), header.size()).entrySet()) {
          double timeS = row.getKey() / 1e6;
          row.getValue()[0] = timeS;
          row.getValue()[header.size() - 1] = label.apply(script.at(timeS));
          csv.row(row.getValue());
        }
      }
    }
  }

  /** A row for each moment at which a device took a sample; the other device's cells stay empty. */
  private static Map<Long, @Nullable Object[]> rows(List<Frame> frames, int width) {
    Map<Long, @Nullable Object[]> rows = new TreeMap<>();
    for (Frame frame : frames) {
      for (int i = 0; i < frame.size(); i++) {
        @Nullable Object[] row = rows.computeIfAbsent(frame.timesUs()[i], us -> new Object[width]);
        copy(frame.accMs2(), frame.size(), i, row, 1);
        copy(frame.gyroRads(), frame.size(), i, row, 4);
        copy(frame.emgMv(), frame.size(), i, row, IMU_COLUMNS.size());
      }
    }
    return rows;
  }

  private static void copy(float[] values, int size, int sample, @Nullable Object[] row, int at) {
    int width = values.length / size;
    for (int k = 0; k < width; k++) {
      row[at + k] = values[sample * width + k];
    }
  }

  /** A file has one label column, so it gets the truth that its script is about. */
  private static Function<Episode, String> labeller(Script script) {
    if (has(script, Act.Reach.class)) {
      return Episode::movement;
    }
    if (script.episodes().stream().allMatch(episode -> episode.swayClass().isPresent())) {
      return episode -> episode.swayClass().orElseThrow().name();
    }
    return episode ->
        episode.activity() == Activity.UNKNOWN ? "fall" : Labels.of(episode.activity());
  }

  private static boolean has(Script script, Class<? extends Act> kind) {
    return script.episodes().stream().anyMatch(episode -> kind.isInstance(episode.act()));
  }
}
