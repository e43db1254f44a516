package org.plumbline.wire;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.plumbline.domain.Alert;
import org.plumbline.domain.Axis;
import org.plumbline.domain.Priority;
import org.plumbline.domain.Status;
import org.plumbline.domain.SwayClass;
import org.plumbline.domain.SwayFeature;
import org.plumbline.domain.SwayWindow;

/** How records are spelled in JSON: their components in snake case, with the exceptions below. */
final class MessageMapping {
  private MessageMapping() {}

  static ObjectMapper mapper() {
    return JsonMapper.builder(Json.FACTORY.copy())
        .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
        .visibility(PropertyAccessor.IS_GETTER, Visibility.NONE)
        .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
        .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
        .addMixIn(Alert.class, AlertForm.class)
        .addMixIn(Status.class, StatusForm.class)
        .addMixIn(SwayWindow.class, SwayWindowForm.class)
        .addMixIn(Axis.class, AxisForm.class)
        .addModule(new SimpleModule().addSerializer(SwayClass.class, new InCapitals()))
        .build();
  }

  /** Outside programs should not have to work these out. */
  interface AlertForm {
    @JsonProperty(value = "priority", access = JsonProperty.Access.READ_ONLY)
    Priority priority();

    @JsonProperty(value = "active", access = JsonProperty.Access.READ_ONLY)
    boolean active();
  }

  /** The class has the name that it has in files. */
  interface StatusForm {
    @JsonProperty("class")
    SwayClass swayClass();
  }

  /** Features go by name, so that their order and number may change. */
  interface SwayWindowForm {
    @JsonProperty("class")
    SwayClass swayClass();

    @JsonSerialize(using = FeaturesByName.class)
    @JsonDeserialize(using = FeaturesInOrder.class)
    double[] features();
  }

  /** An axis is written like {@code -y}. */
  interface AxisForm {
    @JsonValue
    @Override
    String toString();
  }

  private static final class InCapitals extends JsonSerializer<SwayClass> {
    @Override
    public void serialize(SwayClass value, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeString(value.name());
    }
  }

  private static final class FeaturesByName extends JsonSerializer<double[]> {
    private static final List<? extends SerializableString> NAMES =
        Arrays.stream(SwayFeature.values()).map(f -> new SerializedString(f.label())).toList();

    @Override
    public void serialize(double[] values, JsonGenerator json, SerializerProvider provider)
        throws IOException {
      json.writeStartObject();
      for (int i = 0; i < values.length; i++) {
        json.writeFieldName(NAMES.get(i));
        json.writeNumber(values[i]);
      }
      json.writeEndObject();
    }
  }

  private static final class FeaturesInOrder extends JsonDeserializer<double[]> {
    private static final Map<String, SwayFeature> FEATURES =
        Arrays.stream(SwayFeature.values()).collect(Collectors.toMap(SwayFeature::label, f -> f));

    @Override
    public double[] deserialize(JsonParser json, DeserializationContext context)
        throws IOException {
      double[] values = new double[FEATURES.size()];
      Arrays.fill(values, Double.NaN);
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        SwayFeature feature = FEATURES.get(name);
        if (feature == null) {
          json.skipChildren();
        } else {
          values[feature.ordinal()] = json.getDoubleValue();
        }
      }
      if (!Arrays.stream(values).allMatch(Double::isFinite)) {
        return context.reportInputMismatch(this, "features needs a finite value for each feature");
      }
      return values;
    }
  }
}
