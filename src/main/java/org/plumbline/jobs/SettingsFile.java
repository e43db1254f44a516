package org.plumbline.jobs;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import org.plumbline.domain.InputException;

/** Reads a job's YAML file into its settings record. The file need only say what differs. */
public final class SettingsFile {
  private static final ObjectMapper YAML =
      YAMLMapper.builder()
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
          .build();

  private SettingsFile() {}

  /** The defaults, with each value that the file gives in place of theirs. */
  public static <T extends Record> T read(Path file, Class<T> type, T defaults) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder; give a job's YAML file");
    }
    try {
      JsonNode given = YAML.readTree(text(file));
      ObjectNode settings = YAML.valueToTree(defaults);
      if (given instanceof ObjectNode changes) {
        overlay(settings, changes);
      } else if (!given.isMissingNode() && !given.isNull()) {
        throw new InputException(file + ": holds no settings; write 'name: value' lines");
      }
      return YAML.treeToValue(settings, type);
    } catch (JsonMappingException e) {
      throw new InputException(file + ": " + explain(e), e);
    } catch (JsonProcessingException e) {
      // The parser's own message quotes the line, which may hold a secret.
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new InputException(
          file + ":" + line + ": not valid YAML; check indents, quotes and repeated names");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** PowerShell writes UTF-16, and marks it. Anything else must be UTF-8. */
  private static String text(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
    try {
      return (wide ? UTF_16 : UTF_8).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new InputException(file + ": is not UTF-8 text; save it as UTF-8", e);
    }
  }

  private static void overlay(ObjectNode settings, ObjectNode changes) {
    changes.forEachEntry(
        (name, value) -> {
          if (settings.get(name) instanceof ObjectNode inner && value instanceof ObjectNode part) {
            overlay(inner, part);
          } else if (!value.isNull()) {
            settings.set(name, value);
          }
        });
  }

  private static String explain(JsonMappingException error) {
    String setting =
        error.getPath().stream()
            .map(JsonMappingException.Reference::getFieldName)
            .filter(Objects::nonNull)
            .collect(Collectors.joining("."));
    if (error instanceof UnrecognizedPropertyException unknown) {
      String choices =
          unknown.getKnownPropertyIds().stream()
              .map(String::valueOf)
              .sorted()
              .collect(Collectors.joining(", "));
      return setting + " is not a setting; the choices there are " + choices;
    }
    if (error.getCause() instanceof InputException cause) {
      return String.valueOf(cause.getMessage());
    }
    return setting + " has a value of the wrong kind; compare it with the job's file in jobs/";
  }
}
