package org.plumbline.board.web;

import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.javalin.http.Context;
import io.javalin.http.UnsupportedMediaTypeResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.board.store.Json;
import org.plumbline.domain.InputException;

/** Reads request bodies, and says in plain words what is wrong with one. */
final class Forms {
  private Forms() {}

  /** Only JSON is taken. Another site's form cannot send that, which also guards the login. */
  static <T> T read(Context context, Class<T> type) {
    if (!context.isJson()) {
      throw new UnsupportedMediaTypeResponse("send JSON, with Content-Type: application/json");
    }
    try {
      return required("the body", Json.MAPPER.readValue(context.bodyAsBytes(), type));
    } catch (UnrecognizedPropertyException e) {
      throw new InputException(field(e) + " is not a field of this request", e);
    } catch (JsonMappingException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      }
      throw new InputException(field(e) + " has the wrong type or value", e);
    } catch (IOException e) {
      throw new InputException("the body is not valid JSON", e);
    }
  }

  static <T> T required(String field, @Nullable T value) {
    if (value == null) {
      throw new InputException(field + " is missing");
    }
    return value;
  }

  /** One line of text that may be left out. */
  static String line(String field, @Nullable String value, int longest) {
    String text = limited(field, value, longest);
    if (text.chars().anyMatch(Character::isISOControl)) {
      throw new InputException(field + " has a line break or control character; remove it");
    }
    return text;
  }

  static String requiredLine(String field, @Nullable String value, int longest) {
    return line(field, requiredText(field, value, longest), longest);
  }

  static String requiredText(String field, @Nullable String value, int longest) {
    String text = limited(field, value, longest);
    return required(field, text.isEmpty() ? null : text);
  }

  private static String limited(String field, @Nullable String value, int longest) {
    String text = Objects.requireNonNullElse(value, "").strip();
    if (text.length() > longest) {
      throw new InputException(field + " is longer than " + longest + " characters");
    }
    return text;
  }

  private static String field(JsonMappingException problem) {
    String path =
        problem.getPath().stream()
            .map(JsonMappingException.Reference::getFieldName)
            .filter(Objects::nonNull)
            .collect(Collectors.joining("."));
    return path.isEmpty() ? "the body" : path;
  }
}
