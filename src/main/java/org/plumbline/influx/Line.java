package org.plumbline.influx;

import com.influxdb.client.domain.WritePrecision;
import com.influxdb.client.write.Point;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import java.util.zip.CRC32;
import org.plumbline.domain.Labels;

/**
 * One point in the making. All text is escaped on its way in, and the client's {@link Point} leaves
 * out empty tags and numbers that are not finite.
 */
final class Line {
  /** The version of the schema, which every point carries in the field {@code schema}. */
  static final int SCHEMA = 1;

  private static final int NANOS_A_MILLI = 1_000_000;

  private final Point point;
  private Instant time;

  Line(Measurement measurement, long timeMs) {
    point = Point.measurement(Labels.of(measurement)).addField("schema", SCHEMA);
    time = Instant.ofEpochMilli(timeMs);
  }

  /**
   * Moves the point within its millisecond to a place that depends on {@code id}. The same id then
   * overwrites and another does not, though neither is a tag.
   */
  Line apartBy(String id) {
    CRC32 hash = new CRC32();
    hash.update(id.getBytes(StandardCharsets.UTF_8));
    time = time.plusNanos(hash.getValue() % NANOS_A_MILLI);
    return this;
  }

  Line tag(String name, String value) {
    point.addTag(name, Escapes.encode(value));
    return this;
  }

  Line text(String name, String value) {
    point.addField(name, Escapes.encode(value));
    return this;
  }

  Line number(String name, double value) {
    point.addField(name, value);
    return this;
  }

  Line numbers(Map<String, Double> values) {
    values.forEach((name, value) -> number(Escapes.encode(name), value));
    return this;
  }

  Line whole(String name, long value) {
    point.addField(name, value);
    return this;
  }

  Line flag(String name, boolean value) {
    point.addField(name, value);
    return this;
  }

  String protocol() {
    return point.time(time, WritePrecision.NS).toLineProtocol();
  }
}
