package org.plumbline.cohort;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * The outcome of one analysis, in each form that it is given in.
 *
 * @param tables the results, rounded and laid out for people
 * @param personTable the same for each person
 * @param results a tidy row for each result, at full precision
 * @param people a tidy row for each person in each result
 */
public record Findings(
    List<Captioned> tables,
    Captioned personTable,
    Grid<?> results,
    Grid<?> people,
    List<String> notes) {

  private static final int JSON_VERSION = 1;

  /** A table and what it shows. */
  public record Captioned(String caption, Grid<?> grid) {
    String toText() {
      return caption + "\n" + grid.toText() + "\n";
    }
  }

  public String toText(boolean perPerson) {
    StringBuilder text = new StringBuilder();
    tables.forEach(table -> text.append(table.toText()));
    text.append(perPerson ? personTable.toText() : "");
    notes.forEach(note -> text.append(note.replaceAll("\\p{Cntrl}", " ")).append('\n'));
    return text.toString().stripTrailing();
  }

  public String toJson(boolean perPerson) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("version", JSON_VERSION);
    results.addTo(json.putArray("results"));
    if (perPerson) {
      people.addTo(json.putArray("people"));
    }
    notes.forEach(json.putArray("notes")::add);
    return json.toPrettyString();
  }
}
