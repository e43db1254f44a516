package org.plumbline.wire;

import static org.plumbline.domain.Reject.Reason.MALFORMED;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.domain.Frame;

/** The JSON form of a frame, read token by token straight into arrays. */
final class JsonFrames {
  private static final Map<String, Signal> SIGNALS =
      Signal.ALL.stream().collect(Collectors.toUnmodifiableMap(s -> s.label, s -> s));

  private final JsonParser parser;
  private final FrameDraft draft;
  private float[] values = new float[96];
  private int size;

  private JsonFrames(JsonParser parser, FrameDraft draft) {
    this.parser = parser;
    this.draft = draft;
  }

  static Frame read(String key, byte[] bytes) throws WireException {
    FrameDraft draft = new FrameDraft(key);
    try (JsonParser parser = Json.FACTORY.createParser(bytes)) {
      new JsonFrames(parser, draft).readObject();
    } catch (IOException e) {
      throw draft.refuse(MALFORMED, "not valid JSON: " + Json.explain(e));
    }
    return draft.build();
  }

  private void readObject() throws IOException, WireException {
    require(parser.nextToken() == JsonToken.START_OBJECT, "a frame", "an object");
    for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
      if (parser.nextToken() != JsonToken.VALUE_NULL) {
        readField(field);
      }
    }
    require(parser.nextToken() == null, "a record", "one frame, with nothing after it");
  }

  private void readField(String field) throws IOException, WireException {
    switch (field) {
      case "device" -> draft.device = name(field);
      case "t0_ms" -> {
        draft.t0Ms = number(field);
        draft.hasStart = true;
      }
      case "rate_hz" -> draft.rateHz = number(field);
      case "dt_ms" -> readOffsets(field);
      case "emg_channels" -> {
        require(parser.isExpectedStartArrayToken(), field, "a list of names");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          draft.emgChannels.add(name(field));
        }
      }
      case "end" -> {
        require(parser.currentToken().isBoolean(), field, "true or false");
        draft.end = parser.getBooleanValue();
      }
      default -> {
        Signal signal = SIGNALS.get(field);
        if (signal == null) {
          parser.skipChildren();
        } else {
          readSamples(signal);
        }
      }
    }
  }

  private void readOffsets(String field) throws IOException, WireException {
    require(parser.isExpectedStartArrayToken(), field, "a list of numbers");
    double[] offsets = new double[32];
    int count = 0;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      if (count == offsets.length) {
        offsets = Arrays.copyOf(offsets, 2 * count);
      }
      offsets[count++] = number(field);
    }
    draft.dtMs = Arrays.copyOf(offsets, count);
  }

  private void readSamples(Signal signal) throws IOException, WireException {
    require(parser.isExpectedStartArrayToken(), signal.label, "a list of samples");
    size = 0;
    if (parser.nextToken() == JsonToken.START_ARRAY) {
      readNested(signal);
    } else {
      readValues(signal);
    }
    draft.set(signal, Arrays.copyOf(values, size));
  }

  private void readNested(Signal signal) throws IOException, WireException {
    int width = signal.width;
    do {
      require(parser.isExpectedStartArrayToken(), signal.label, "a list of samples");
      int before = size;
      parser.nextToken();
      readValues(signal);
      if (width == 0) {
        width = Math.max(1, size);
        draft.emgWidth = width;
      }
      if (size - before != width) {
        throw draft.refuse(MALFORMED, signal.label + " needs " + width + " values a sample");
      }
    } while (parser.nextToken() != JsonToken.END_ARRAY);
  }

  /** Appends numbers from the current token to the end of their list. */
  private void readValues(Signal signal) throws IOException, WireException {
    for (JsonToken token = parser.currentToken();
        token != JsonToken.END_ARRAY;
        token = parser.nextToken()) {
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
      }
      values[size++] =
          token == JsonToken.VALUE_NUMBER_FLOAT
              ? parser.getFloatValue()
              : (float) number(signal.label);
    }
  }

  /** Writers that cannot spell NaN or infinity put null or a string in its place. */
  private double number(String field) throws IOException, WireException {
    JsonToken token = parser.currentToken();
    if (token.isNumeric()) {
      return parser.getDoubleValue();
    }
    boolean notFinite =
        token == JsonToken.VALUE_NULL
            || parser.getText().equals("NaN")
            || parser.getText().endsWith("Infinity");
    require(notFinite, field, "numeric");
    return Double.NaN;
  }

  private String name(String field) throws IOException, WireException {
    JsonToken token = parser.currentToken();
    require(token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NUMBER_INT, field, "text");
    return parser.getText();
  }

  private void require(boolean holds, String what, String shape) throws WireException {
    if (!holds) {
      throw draft.refuse(MALFORMED, what + " must be " + shape);
    }
  }

  static void write(Frame frame, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("device", frame.device());
    if (frame.size() > 0) {
      writeTiming(Timing.of(frame.timesUs()), json);
    }
    for (Signal signal : Signal.ALL) {
      float[] samples = signal.of(frame);
      if (samples.length > 0) {
        json.writeFieldName(signal.label);
        writeSamples(samples, samples.length / frame.size(), json);
      }
    }
    if (frame.hasEmg()) {
      json.writeFieldName("emg_channels");
      json.writeArray(frame.emgChannels().toArray(String[]::new), 0, frame.emgChannels().size());
    }
    if (frame.end()) {
      json.writeBooleanField("end", true);
    }
    json.writeEndObject();
  }

  private static void writeTiming(Timing timing, JsonGenerator json) throws IOException {
    json.writeFieldName("t0_ms");
    writePlain(timing.t0Ms(), json);
    if (timing.rateHz() > 0) {
      json.writeFieldName("rate_hz");
      writePlain(timing.rateHz(), json);
    }
    if (timing.dtMs().length > 0) {
      json.writeFieldName("dt_ms");
      json.writeArray(timing.dtMs(), 0, timing.dtMs().length);
    }
  }

  private static void writePlain(double value, JsonGenerator json) throws IOException {
    if (value == Math.rint(value)) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(value);
    }
  }

  private static void writeSamples(float[] samples, int width, JsonGenerator json)
      throws IOException {
    json.writeStartArray();
    for (int first = 0; first < samples.length; first += width) {
      json.writeStartArray();
      for (int i = first; i < first + width; i++) {
        json.writeNumber(samples[i]);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }
}
