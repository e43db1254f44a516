package org.plumbline.model;

import static org.plumbline.model.Shapes.require;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.plumbline.domain.Placement;

/**
 * Everything in one model file.
 *
 * @param id what results name the model by: its task and a digest of all that shapes a prediction
 * @param placements where the sensor may be worn; none means that it does not matter
 * @param settings what the task needs besides the parts, such as a window's length
 * @param credit whose data it was trained on
 * @param scores how it did on people left out of training
 */
public record Model(
    String id,
    ModelTask task,
    Set<Placement> placements,
    Map<String, String> settings,
    List<Part> parts,
    String credit,
    Map<String, Double> scores) {

  private static final Pattern ID = Pattern.compile("[a-z0-9-]{1,64}");

  public Model {
    placements = Collections.unmodifiableSet(new TreeSet<>(placements));
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    parts = List.copyOf(parts);
    scores = Collections.unmodifiableMap(new TreeMap<>(scores));
    require(ID.matcher(id).matches(), "the id is not a plain name");
    require(!parts.isEmpty(), "there is no predictor");
    require(
        parts.stream().map(Part::name).distinct().count() == parts.size(),
        "two parts have one name");
    task.requireSuitable(parts.get(0));
    require(scores.values().stream().allMatch(Double::isFinite), "a score is not a number");
  }

  /** A newly trained model, with its id worked out. */
  public static Model of(
      ModelTask task, Set<Placement> placements, Map<String, String> settings, List<Part> parts) {
    Model unnamed = new Model(task.label(), task, placements, settings, parts, "", Map.of());
    String id = task.label() + "-" + ModelFile.fingerprint(unnamed);
    return new Model(id, task, placements, settings, parts, "", Map.of());
  }

  public Model withCredit(String text) {
    return new Model(id, task, placements, settings, parts, text, scores);
  }

  public Model withScores(Map<String, Double> measured) {
    return new Model(id, task, placements, settings, parts, credit, measured);
  }

  /** The first part, which for most models is the only one. */
  public Part main() {
    return parts.get(0);
  }

  public Optional<Part> part(String name) {
    return parts.stream().filter(part -> part.name().equals(name)).findFirst();
  }

  public boolean fits(Placement placement) {
    return placements.isEmpty() || placements.contains(placement);
  }

  @Override
  public String toString() {
    return id;
  }
}
