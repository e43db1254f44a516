package org.plumbline.emg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Labels;
import org.plumbline.domain.Placement;
import org.plumbline.model.Model;

/**
 * The signals that a movement model was trained on, as kept in its settings.
 *
 * @param dead channels that were flat in training, and which the model therefore does not use
 * @param weakestMv the least {@link #levelMv} seen in training
 * @param strongestMv the greatest
 * @param imu the IMU that was worn too, or null for EMG alone
 * @param wearer the one person it was trained on; empty if there were several
 */
public record MovementSetup(
    MovementInputs inputs,
    List<String> dead,
    double rateHz,
    double weakestMv,
    double strongestMv,
    @Nullable Imu imu,
    String wearer) {

  /** Where an IMU is worn, and whether it has a gyroscope. */
  public record Imu(Placement placement, boolean gyroscope) {}

  /**
   * A classifier is sure of itself even on signal unlike any it saw, so such signal is left out.
   */
  private static final double UNFAMILIAR_FACTOR = 4;

  /** Reads a model's settings; refuses a model that lacks them. */
  public static MovementSetup of(Model model) {
    Map<String, String> settings = model.settings();
    List<String> channels = names(model, "channel");
    List<EmgFeature> features =
        Arrays.stream(setting(model, "features").split(" "))
            .map(name -> Labels.parse(EmgFeature.class, "the model's feature", name))
            .toList();
    Imu imu =
        settings.containsKey("imu")
            ? new Imu(
                Labels.parse(Placement.class, "the model's IMU", setting(model, "imu")),
                Boolean.parseBoolean(setting(model, "gyroscope")))
            : null;
    return new MovementSetup(
        new MovementInputs(channels, features, Boolean.parseBoolean(setting(model, "covariances"))),
        names(model, "dead_channel"),
        number(model, "rate_hz"),
        number(model, "weakest_mv"),
        number(model, "strongest_mv"),
        imu,
        settings.getOrDefault("wearer", ""));
  }

  public Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>();
    for (int c = 0; c < inputs.channels().size(); c++) {
      settings.put(key("channel", c), inputs.channels().get(c));
    }
    for (int c = 0; c < dead.size(); c++) {
      settings.put(key("dead_channel", c), dead.get(c));
    }
    settings.put(
        "features", inputs.features().stream().map(Labels::of).collect(Collectors.joining(" ")));
    settings.put("covariances", String.valueOf(inputs.covariances()));
    settings.put("rate_hz", String.valueOf(rateHz));
    settings.put("weakest_mv", String.valueOf((float) weakestMv));
    settings.put("strongest_mv", String.valueOf((float) strongestMv));
    if (imu != null) {
      settings.put("imu", Labels.of(imu.placement()));
      settings.put("gyroscope", String.valueOf(imu.gyroscope()));
    }
    if (!wearer.isEmpty()) {
      settings.put("wearer", wearer);
    }
    return settings;
  }

  /** Why EMG of these channels at this rate is not what was trained on; empty if it is. */
  public Optional<String> mismatch(List<String> channels, double otherHz) {
    List<String> worn = Stream.concat(inputs.channels().stream(), dead.stream()).toList();
    return mismatch(worn, rateHz, channels, otherHz);
  }

  /** The same, against channels and a rate that no model holds yet. */
  public static Optional<String> mismatch(
      List<String> wanted, double wantedHz, List<String> channels, double rateHz) {
    if (channels.size() != wanted.size() || !Set.copyOf(channels).equals(Set.copyOf(wanted))) {
      return Optional.of("the EMG channels are " + channels + ", not " + wanted);
    }
    if (Math.abs(rateHz / wantedHz - 1) > EmgStream.RATE_TOLERANCE) {
      return Optional.of(
          String.format(Locale.ROOT, "the EMG comes at %.0f Hz, not %.0f Hz", rateHz, wantedHz));
    }
    return Optional.empty();
  }

  /** The geometric mean of the live channels' RMS; 0 if all are flat. */
  public static double levelMv(EmgWindow window) {
    double sum = 0;
    int live = 0;
    for (int c = 0; c < window.channels().size(); c++) {
      if (!window.flat()[c]) {
        sum += EmgFeature.RMS.asInput(window.samplesMv()[c]);
        live++;
      }
    }
    return live == 0 ? 0 : Math.exp(sum / live);
  }

  /** Whether a model may be asked about a window: no lead is off, and its size is familiar. */
  boolean trusts(EmgWindow window) {
    for (int c = 0; c < window.channels().size(); c++) {
      if (window.flat()[c] && !dead.contains(window.channels().get(c))) {
        return false;
      }
    }
    double levelMv = levelMv(window);
    return levelMv > weakestMv / UNFAMILIAR_FACTOR && levelMv < strongestMv * UNFAMILIAR_FACTOR;
  }

  private static String key(String list, int place) {
    return String.format(Locale.ROOT, "%s_%02d", list, place + 1);
  }

  private static List<String> names(Model model, String list) {
    List<String> names = new ArrayList<>();
    while (model.settings().containsKey(key(list, names.size()))) {
      names.add(setting(model, key(list, names.size())));
    }
    return names;
  }

  private static String setting(Model model, String key) {
    String value = model.settings().get(key);
    if (value == null) {
      throw new InputException("model " + model + " lacks the setting " + key + "; train it again");
    }
    return value;
  }

  private static double number(Model model, String key) {
    try {
      return Double.parseDouble(setting(model, key));
    } catch (NumberFormatException e) {
      throw new InputException("model " + model + " has a damaged " + key + "; train it again", e);
    }
  }
}
