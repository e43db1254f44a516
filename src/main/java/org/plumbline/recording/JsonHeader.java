package org.plumbline.recording;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.recording.Meaning.Kind;
import org.plumbline.recording.Meaning.Part;
import org.plumbline.recording.Unit.Quantity;

/**
 * The header of OpenSignals (biosignalsplux, BITalino): a comment that lists the columns in JSON.
 */
final class JsonHeader {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** These devices' EMG sensors span about ±1.5 mV, with zero in the middle of the counts. */
  private static final double SPAN_MV = 3;

  private JsonHeader() {}

  /** The headings; none if no line is such a header. */
  static List<Heading> headings(List<Line> above) {
    List<Heading> headings = new ArrayList<>();
    for (Line line : above) {
      if (line.text().startsWith("# {")) {
        try {
          JSON.readTree(line.text().substring(1)).forEach(device -> addDevice(device, headings));
        } catch (JsonProcessingException e) {
          return List.of();
        }
      }
    }
    return headings.subList(0, Math.min(headings.size(), FileLimits.COLUMNS));
  }

  /** The lists of sensors and resolutions describe the last columns. */
  private static void addDevice(JsonNode device, List<Heading> headings) {
    JsonNode columns = device.path("column");
    for (int i = 0; i < columns.size(); i++) {
      String title = columns.path(i).asText();
      String sensor = fromEnd(device.path("sensor"), columns.size() - i).asText();
      int bits = fromEnd(device.path("resolution"), columns.size() - i).asInt(16);
      double counts = Math.pow(2, Math.max(1, Math.min(32, bits)));
      if (sensor.startsWith("EMG")) {
        Unit unit =
            new Unit(
                Quantity.VOLTAGE, SPAN_MV / counts, bits + "-bit counts, taken to span ±1.5 mV");
        Meaning meaning =
            new Meaning(Kind.EMG, Part.NONE, String.join(" ", Meaning.words(title)), unit);
        headings.add(new Heading(title, meaning, "", Double.NaN, counts / 2));
      } else {
        headings.add(new Heading(title, Meaning.of(title), sensor, Double.NaN, 0));
      }
    }
  }

  private static JsonNode fromEnd(JsonNode list, int place) {
    return list.path(list.size() - place);
  }
}
