package thermotwin.analysis.input;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.temporal.Temporal;
import thermotwin.analysis.internal.yaml.Key;

/**
 * Writes records as JSON: snake_case keys, unrounded numbers, and null for a number that is
 * missing.
 */
public final class Json {
  private static final ObjectMapper MAPPER = mapper();

  /** The same line ends on every system. */
  private static final PrettyPrinter LAYOUT =
      new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n"));

  private Json() {}

  public static String pretty(Object value) {
    try {
      return MAPPER.writer(LAYOUT).writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  /** As {@link #pretty(Object)}, without holding the text. It leaves the writer open. */
  public static void write(Object value, Writer out) throws IOException {
    MAPPER.writer(LAYOUT).without(JsonGenerator.Feature.AUTO_CLOSE_TARGET).writeValue(out, value);
  }

  public static String line(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  private static ObjectMapper mapper() {
    JsonSerializer<Double> finite =
        new JsonSerializer<>() {
          @Override
          public void serialize(Double value, JsonGenerator json, SerializerProvider provider)
              throws IOException {
            if (Double.isFinite(value)) {
              json.writeNumber(value);
            } else {
              json.writeNull();
            }
          }
        };
    JsonSerializer<Object> spelled =
        new JsonSerializer<>() {
          @Override
          public void serialize(Object value, JsonGenerator json, SerializerProvider provider)
              throws IOException {
            json.writeString(Key.spelling((Enum<?>) value));
          }
        };
    return JsonMapper.builder()
        .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
        // Plain ASCII survives a console of any code page.
        .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
        .addModule(
            new SimpleModule()
                .addSerializer(Double.class, finite)
                .addSerializer(double.class, finite)
                .addSerializer(Enum.class, spelled)
                .addSerializer(Path.class, ToStringSerializer.instance)
                .addSerializer(Temporal.class, ToStringSerializer.instance))
        .build();
  }
}
