package org.plumbline.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the names of files say: which hold data, and which are parts of one recording. */
final class Folder {
  private static final Pattern DATA =
      Pattern.compile("(?i)[^.]+|.*\\.(csv|tsv|txt|dat|log|asc|xlsx|jsonl|ndjson|gz)");
  private static final Pattern PROSE =
      Pattern.compile("(?i)readme.*|licen[cs]e.*|notes?|meta(data)?");
  private static final Pattern EXTENSIONS = Pattern.compile("(?i)(\\.[a-z]{3,6})?(\\.gz)?$");
  private static final Pattern SENSOR =
      Pattern.compile(
          "(?<![a-z])(?:(?:total|linear|user|raw|highg|uncalibrated|calibrated|data|sensor|"
              + "acceleromet(?:er|re)|acceleration|accel|acc|gyroscope|gyro|gyr|gravity|"
              + "magnetometer|"
              + "magnetic|mag|orientation|quaternion|euler|angles|inertial|imu|emg)[ "
              + "_-]?){1,5}(?![a-z])");
  private static final Pattern NEUTRAL = Pattern.compile("(total|raw|data|sensor|user|[ _-])*");

  private Folder() {}

  /** Everything in a folder that is not hidden, by name. */
  static List<Path> list(Path folder) {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.filter(path -> !name(path).matches("(\\.|~\\$|__).*")).sorted().toList();
    } catch (IOException e) {
      throw Lines.unreadable(folder, e);
    }
  }

  static List<Path> dataFiles(Path folder) {
    return list(folder).stream()
        .filter(Files::isRegularFile)
        .filter(
            path ->
                DATA.matcher(name(path)).matches() && !PROSE.matcher(stem(name(path))).matches())
        .toList();
  }

  static String name(Path path) {
    return String.valueOf(path.toAbsolutePath().normalize().getFileName());
  }

  /** A name without its folders and extensions. */
  static String stem(String name) {
    String last = name.replaceAll("[/\\\\]+$", "").replaceFirst("(?s).*[/\\\\]", "");
    String stem = EXTENSIONS.matcher(last).replaceFirst("");
    return stem.isEmpty() ? name : stem;
  }

  /** Puts files together that lie side by side and differ only in the sensor that they name. */
  static Collection<List<Path>> recordings(List<Path> files) {
    Map<String, List<Path>> groups = new LinkedHashMap<>();
    for (Path file : files) {
      String key =
          namesSensor(file)
              ? file.toAbsolutePath().normalize().getParent() + "\0" + rest(file)
              : file.toString();
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(file);
    }
    return groups.values();
  }

  static boolean namesManifest(Path file) {
    return stem(name(file)).equalsIgnoreCase("manifest");
  }

  /** Whether these are the files that {@code analyze} writes. */
  static boolean holdsResults(List<Path> files) {
    return files.stream()
        .map(Folder::name)
        .toList()
        .containsAll(List.of("trials.csv", "sway.csv", "alerts.csv"));
  }

  /** Whether the name is a sensor's and nothing more, as in a folder that an app exported. */
  static boolean namesOnlySensor(Path file) {
    return namesSensor(file) && rest(file).isEmpty();
  }

  private static boolean namesSensor(Path file) {
    Matcher words = SENSOR.matcher(stem(name(file)).toLowerCase(Locale.ROOT));
    return words.results().anyMatch(found -> !NEUTRAL.matcher(found.group()).matches());
  }

  private static String rest(Path file) {
    String stem = stem(name(file)).toLowerCase(Locale.ROOT).replaceAll("[\\d.]+ ?hz", "");
    return SENSOR.matcher(stem).replaceAll("").replaceAll("[ _.-]+", " ").strip();
  }
}
