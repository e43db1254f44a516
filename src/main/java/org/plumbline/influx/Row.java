package org.plumbline.influx;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One point of an answer. Tags and fields are both columns, and text comes back unescaped. */
public final class Row {
  private final JsonNode tags;
  private final Map<String, Integer> indexes;
  private final JsonNode values;

  private Row(JsonNode tags, Map<String, Integer> indexes, JsonNode values) {
    this.tags = tags;
    this.indexes = indexes;
    this.values = values;
  }

  static void each(JsonNode series, Consumer<Row> rows) {
    Map<String, Integer> indexes = new LinkedHashMap<>();
    series.path("columns").forEach(name -> indexes.put(name.asText(), indexes.size()));
    series.path("values").forEach(row -> rows.accept(new Row(series.path("tags"), indexes, row)));
  }

  /** Every column of the answer, whether or not this point has it. */
  public List<String> columns() {
    List<String> names = new ArrayList<>();
    tags.fieldNames().forEachRemaining(names::add);
    names.addAll(indexes.keySet());
    return names;
  }

  public long timeMs() {
    return whole("time");
  }

  public boolean isNumber(String column) {
    return cell(column).isNumber();
  }

  /** Empty where the point has no such column. */
  public String text(String column) {
    return Escapes.decode(cell(column).asText(""));
  }

  /** NaN where the point has no such column. */
  public double number(String column) {
    return cell(column).asDouble(Double.NaN);
  }

  long whole(String column) {
    return cell(column).asLong();
  }

  boolean flag(String column) {
    return cell(column).asBoolean();
  }

  private JsonNode cell(String column) {
    Integer index = indexes.get(column);
    return index == null ? tags.path(column) : values.path(index);
  }
}
