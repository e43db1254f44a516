package org.plumbline.recording;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.plumbline.domain.InputException;

/**
 * A registry in YAML, laid out as the table that it equals. Values are taken as they are written,
 * so that bed 007 and ward NO stay text.
 */
final class RegistryYaml {
  private static final List<String> COLUMNS =
      List.of(
          ("subject ward bed height height_cm height_m h1 h1_cm h2 h2_cm wheelchair "
                  + "needs_help envelope_deg "
                  + "unstable_deg forward_deg back_deg side_deg hard_deg excessive_seconds "
                  + "device placement up forward token_sha256")
              .split(" ", -1));
  private static final List<String> KEYS = COLUMNS.stream().map(Table::key).toList();
  private static final List<String> KEPT_OUT = List.of("name", "note", "notes", "comment");
  private static final int SUBJECT = COLUMNS.indexOf("subject");
  private static final int DEVICE = COLUMNS.indexOf("device");
  private static final int MOST_CHARS = 3 << 20;

  private final Path file;
  private final YAMLParser yaml;
  private final List<Item> items = new ArrayList<>();

  private record Item(long line, String[] cells) {}

  private RegistryYaml(Path file, YAMLParser yaml) {
    this.file = file;
    this.yaml = yaml;
  }

  static Table read(Path file, Overrides said) {
    try (YAMLParser yaml = new YAMLFactory().createParser(text(file, said))) {
      yaml.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
      RegistryYaml registry = new RegistryYaml(file, yaml);
      registry.document();
      return registry.table();
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      throw new InputException(
          "%s%s: is not valid YAML (%s); check its indents, quotes and repeated keys"
              .formatted(
                  file,
                  line,
                  String.valueOf(e.getOriginalMessage()).lines().findFirst().orElse("")),
          e);
    } catch (IOException e) {
      throw Lines.unreadable(file, e);
    }
  }

  private static String text(Path file, Overrides said) {
    StringBuilder text = new StringBuilder();
    try (Lines lines = Lines.open(file, said, new Notes())) {
      for (Line line = lines.next(); line != null; line = lines.next()) {
        text.append(line.text().startsWith("```") ? "" : line.text().replace('\u00A0', ' '))
            .append('\n');
        if (text.length() > MOST_CHARS) {
          throw new InputException(file + ": is past the limit of 3 MB for YAML; use CSV");
        }
      }
    }
    return text.toString();
  }

  private void document() throws IOException {
    if (yaml.nextToken() != JsonToken.START_OBJECT) {
      throw refusal("is no registry; start it with 'people:' or 'devices:'");
    }
    while (yaml.nextToken() == JsonToken.FIELD_NAME) {
      String key = yaml.currentName();
      yaml.nextToken();
      switch (Table.key(key)) {
        case "people", "subjects", "patients" -> list(SUBJECT);
        case "devices" -> list(DEVICE);
        case "version" -> {
          if (!scalar().equals("1")) {
            throw refusal("version " + Notes.quote(scalar()) + " is unknown; this reads version 1");
          }
        }
        default -> throw refusal(Notes.quote(key) + " is unknown; use people, devices or version");
      }
    }
    if (yaml.nextToken() != null && yaml.currentToken().isStructStart()) {
      throw refusal("a second document starts here; keep one in a file");
    }
  }

  private List<Item> list(int idColumn) throws IOException {
    List<Item> listed = new ArrayList<>();
    if (yaml.currentToken() != JsonToken.START_ARRAY) {
      if (yaml.currentToken().isScalarValue() && scalar().isEmpty()) {
        return listed;
      }
      throw refusal("a list is needed here; start each entry with '- id:'");
    }
    while (yaml.nextToken() != JsonToken.END_ARRAY) {
      Item item = new Item(yaml.currentTokenLocation().getLineNr(), new String[COLUMNS.size()]);
      Arrays.fill(item.cells, "");
      items.add(item);
      listed.add(item);
      if (yaml.currentToken() == JsonToken.START_OBJECT) {
        fields(item, idColumn);
      } else {
        item.cells[idColumn] = scalar();
      }
      if (item.cells[idColumn].isEmpty()) {
        throw new InputException(file + ", line " + item.line + ": has no id; add one");
      }
    }
    return listed;
  }

  private void fields(Item item, int idColumn) throws IOException {
    List<Item> worn = List.of();
    while (yaml.nextToken() == JsonToken.FIELD_NAME) {
      String name = yaml.currentName();
      String key = Table.key(name);
      boolean nested = yaml.nextToken() == JsonToken.START_OBJECT;
      if (nested && (key.equals("limits") || key.equals("mount") || key.equals("axes"))) {
        fields(item, idColumn);
      } else if (key.equals("devices") && idColumn == SUBJECT) {
        worn = list(DEVICE);
      } else if (key.equals("id") || KEYS.contains(key)) {
        item.cells[key.equals("id") ? idColumn : KEYS.indexOf(key)] = scalar();
      } else if (KEPT_OUT.contains(key)) {
        yaml.skipChildren();
      } else {
        // A misspelt needs_help would switch an alarm off.
        throw refusal(
            Notes.quote(name)
                + " is unknown; use id, devices, limits, "
                + String.join(", ", COLUMNS));
      }
    }
    worn.forEach(device -> device.cells[SUBJECT] = item.cells[SUBJECT]);
  }

  private String scalar() throws IOException {
    if (yaml.currentToken() == null
        || !yaml.currentToken().isScalarValue()
        || yaml.isCurrentAlias()) {
      throw refusal("one plain value is needed here; write it out, with no list or alias");
    }
    return yaml.currentToken() == JsonToken.VALUE_NULL ? "" : yaml.getText().strip();
  }

  private Table table() {
    if (items.isEmpty()) {
      throw new InputException(file + ": lists nobody; add entries under 'people:'");
    }
    List<List<String>> rows = items.stream().map(item -> List.of(item.cells)).toList();
    Table table = new Table(file, COLUMNS, List.of(), new DecimalMarks(rows, ','), List.of());
    items.forEach(item -> table.add(item.line, List.of(item.cells)));
    return table;
  }

  private InputException refusal(String why) {
    return new InputException(
        file + ", line " + Math.max(1, yaml.currentTokenLocation().getLineNr()) + ": " + why);
  }
}
