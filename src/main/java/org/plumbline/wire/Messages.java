package org.plumbline.wire;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.domain.Command;
import org.plumbline.domain.InputException;
import org.plumbline.domain.Output;
import org.plumbline.domain.RegistryChange;
import org.plumbline.domain.Reject;
import org.plumbline.domain.Status;

/**
 * Results, alerts, cues, rejects, commands and registry changes to and from JSON. A message is one
 * object: {@code schema} (its record's name in snake case), {@code version}, then its fields.
 */
public final class Messages {
  /** Raised only for a change that older readers would misread. Adding a field is not one. */
  private static final int VERSION = 1;

  private static final ObjectMapper MAPPER = MessageMapping.mapper();
  private static final ObjectWriter WRITER = MAPPER.writerFor(Envelope.class);
  private static final Map<String, ObjectReader> READERS =
      Stream.of(Output.class, Command.class, RegistryChange.class)
          .flatMap(Messages::recordTypes)
          .collect(Collectors.toUnmodifiableMap(t -> Schema.of(t).name(), MAPPER::readerFor));

  private static final byte[] STATUS_PREFIX =
      "{\"schema\":\"status\",".getBytes(StandardCharsets.UTF_8);

  @JsonPropertyOrder({"schema", "version"})
  private record Envelope(String schema, int version, @JsonUnwrapped Object body) {}

  private Messages() {}

  public static byte[] encode(Output output) {
    return write(output);
  }

  public static byte[] encode(Command command) {
    return write(command);
  }

  public static byte[] encode(RegistryChange change) {
    return write(change);
  }

  /** Whether we wrote these bytes from a {@link Status}. Most results are, and this is cheap. */
  public static boolean isStatus(byte @Nullable [] bytes) {
    int length = STATUS_PREFIX.length;
    return bytes != null
        && bytes.length > length
        && Arrays.equals(bytes, 0, length, STATUS_PREFIX, 0, length);
  }

  /** Reads a message that must be a {@code type}, such as {@code Output} or {@code Alert}. */
  public static <T> T decode(byte @Nullable [] bytes, Class<T> type) throws WireException {
    if (bytes == null) {
      throw malformed("the record is empty");
    }
    Record message;
    try {
      message = readerFor(bytes).readValue(bytes);
    } catch (IOException e) {
      throw malformed(
          e.getCause() instanceof InputException cause
              ? String.valueOf(cause.getMessage())
              : Json.explain(e));
    }
    if (!type.isInstance(message)) {
      throw malformed(Schema.of(message.getClass()).name() + " does not belong on this topic");
    }
    Optional<String> missing = Schema.missingField(message);
    if (missing.isPresent()) {
      throw malformed("the field " + missing.get() + " is missing");
    }
    return type.cast(message);
  }

  private static byte[] write(Object body) {
    try {
      return WRITER.writeValueAsBytes(
          new Envelope(Schema.of(body.getClass()).name(), VERSION, body));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** We write the schema and version first, so this look ahead usually ends after two fields. */
  private static ObjectReader readerFor(byte[] bytes) throws IOException, WireException {
    String schema = "";
    int version = 0;
    try (JsonParser json = Json.FACTORY.createParser(bytes)) {
      json.nextToken();
      while ((schema.isEmpty() || version == 0) && json.nextFieldName() != null) {
        String field = json.currentName();
        json.nextToken();
        if (field.equals("schema")) {
          schema = json.getValueAsString("");
        } else if (field.equals("version")) {
          version = json.getValueAsInt();
        }
        json.skipChildren();
      }
    }
    ObjectReader reader = READERS.get(schema);
    if (reader == null) {
      throw malformed("the schema '" + schema + "' is not known");
    }
    if (version < 1 || version > VERSION) {
      throw malformed("version is " + version + ", and this release reads " + VERSION);
    }
    return reader;
  }

  private static Stream<Class<?>> recordTypes(Class<?> type) {
    return type.isRecord()
        ? Stream.of(type)
        : Arrays.stream(type.getPermittedSubclasses()).flatMap(Messages::recordTypes);
  }

  private static WireException malformed(String detail) {
    return new WireException(Reject.Reason.MALFORMED, "", detail);
  }
}
