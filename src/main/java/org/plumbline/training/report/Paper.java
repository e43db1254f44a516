package org.plumbline.training.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.domain.Labels;
import org.plumbline.model.Model;

/**
 * A report together with the model that it is about, ready to be written. Its fields are the JSON.
 *
 * @param version of the JSON's layout
 */
public record Paper(
    int version,
    String title,
    String model,
    String task,
    List<String> placements,
    String credit,
    Map<String, Double> scores,
    List<String> notes,
    List<Table> tables,
    List<Section> sections) {

  private static final int VERSION = 1;
  private static final ObjectWriter JSON =
      JsonMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .build()
          .writerWithDefaultPrettyPrinter();

  public static Paper of(String title, Model model, Report report) {
    return new Paper(
        VERSION,
        title,
        model.id(),
        model.task().label(),
        model.placements().stream().map(Labels::of).toList(),
        model.credit(),
        report.scores(),
        report.notes(),
        report.tables(),
        report.sections());
  }

  public String text() {
    return PlainText.of(this);
  }

  public String json() {
    try {
      return JSON.writeValueAsString(this) + "\n";
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  public String html() {
    return Page.of(this);
  }

  /** Writes the three forms, with their extensions added to {@code stem}. */
  public void save(Path stem) throws IOException {
    Files.createDirectories(stem.toAbsolutePath().getParent());
    Files.writeString(Path.of(stem + ".txt"), text());
    Files.writeString(Path.of(stem + ".json"), json());
    Files.writeString(Path.of(stem + ".html"), html());
  }

  /** What the model is, then the task's notes. */
  List<String> preamble() {
    String worn = placements.isEmpty() ? "" : ", for the " + String.join(" or ", placements);
    Stream<String> about = Stream.of("Model " + model + worn + ".", "Training data: " + credit);
    return Stream.concat(about, notes.stream()).toList();
  }
}
