package org.plumbline.wire;

import com.fasterxml.jackson.databind.PropertyNamingStrategies.SnakeCaseStrategy;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the wire knows of one record type.
 *
 * @param parts the components that hold an object
 */
record Schema(String name, List<Part> parts) {
  private static final ClassValue<Schema> ALL =
      new ClassValue<>() {
        @Override
        protected Schema computeValue(Class<?> type) {
          return new Schema(
              snakeCase(type.getSimpleName()),
              Arrays.stream(type.getRecordComponents())
                  .filter(component -> !component.getType().isPrimitive())
                  .map(Part::of)
                  .toList());
        }
      };

  /** One component, and whether the record's declaration lets it be null. */
  record Part(Method accessor, boolean optional) {
    static Part of(RecordComponent component) {
      boolean optional = component.getAnnotatedType().isAnnotationPresent(Nullable.class);
      return new Part(component.getAccessor(), optional);
    }

    @Nullable Object in(Record message) {
      try {
        return accessor.invoke(message);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  static Schema of(Class<?> recordType) {
    return ALL.get(recordType);
  }

  /** The first field, at any depth, that is null though its record does not allow that. */
  static Optional<String> missingField(Record message) {
    for (Part part : of(message.getClass()).parts()) {
      Object value = part.in(message);
      if (value == null && !part.optional()) {
        return Optional.of(snakeCase(part.accessor().getName()));
      }
      Optional<String> inner = value instanceof Record r ? missingField(r) : Optional.empty();
      if (inner.isPresent()) {
        return inner;
      }
    }
    return Optional.empty();
  }

  private static String snakeCase(String name) {
    return SnakeCaseStrategy.INSTANCE.translate(name);
  }
}
