package org.plumbline.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.domain.Placement;

/**
 * The models in use. The set never changes: adding a model gives a new set, so whoever caches a
 * look-up can tell by identity when to repeat it.
 */
public final class Models {
  public static final Models NONE = new Models(List.of());

  private final List<Model> newestFirst;

  private Models(List<Model> newestFirst) {
    this.newestFirst = newestFirst;
  }

  /** The models inside the jar: the files that {@code models/index.txt} names. Read once. */
  public static Models defaults() {
    return Defaults.MODELS;
  }

  /** These models and one more, which comes before them wherever it fits. */
  public Models with(Model model) {
    Stream<Model> kept = newestFirst.stream().filter(old -> !replaces(model, old));
    return new Models(Stream.concat(Stream.of(model), kept).toList());
  }

  /** The newest model for a task that suits a sensor worn there. */
  public Optional<Model> find(ModelTask task, Placement placement) {
    for (Model model : newestFirst) {
      if (model.task() == task && model.fits(placement)) {
        return Optional.of(model);
      }
    }
    return Optional.empty();
  }

  /** All the models for a task, newest first. */
  public List<Model> forTask(ModelTask task) {
    return newestFirst.stream().filter(model -> model.task() == task).toList();
  }

  /** Newest first. */
  public List<Model> all() {
    return newestFirst;
  }

  private static boolean replaces(Model model, Model old) {
    boolean covers =
        model.placements().isEmpty()
            || (!old.placements().isEmpty() && model.placements().containsAll(old.placements()));
    return model.task() == old.task()
        && covers
        && (model.task() != ModelTask.MOVEMENT || fitSameWearers(model, old));
  }

  /** A movement model for other channels, another rate or another wearer still has its uses. */
  private static boolean fitSameWearers(Model model, Model old) {
    return model.main().inputs().equals(old.main().inputs())
        && Stream.of("wearer", "rate_hz")
            .allMatch(name -> Objects.equals(model.settings().get(name), old.settings().get(name)));
  }

  /** Holds the defaults, so that they load on first use. */
  private static final class Defaults {
    private static final String FOLDER = "/models/";
    static final Models MODELS = load();

    private static Models load() {
      Models models = NONE;
      String index = new String(resource("index.txt"), StandardCharsets.UTF_8);
      for (String name : index.lines().filter(line -> !line.isBlank()).toList()) {
        models = models.with(ModelFile.read(resource(name), "the built-in " + name));
      }
      return models;
    }

    private static byte[] resource(String name) {
      try (InputStream in = Models.class.getResourceAsStream(FOLDER + name)) {
        return in == null ? new byte[0] : in.readAllBytes();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
