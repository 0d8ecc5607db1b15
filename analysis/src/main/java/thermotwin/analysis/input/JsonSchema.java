package thermotwin.analysis.input;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.yaml.Amount;
import thermotwin.analysis.internal.yaml.Extensions;
import thermotwin.analysis.internal.yaml.Key;
import thermotwin.analysis.internal.yaml.TypedDate;

/**
 * The JSON Schema (draft 7) of a file that {@link YamlFile} reads, for editors to complete and
 * check.
 */
public final class JsonSchema {
  private JsonSchema() {}

  public static String of(Class<? extends Record> type) {
    ObjectNode schema =
        JsonNodeFactory.instance
            .objectNode()
            .put("$schema", "http://json-schema.org/draft-07/schema#");
    return schema
            .<ObjectNode>setAll(schema(type, Amount.PLAIN))
            .toPrettyString()
            .replace("\r\n", "\n")
        + "\n";
  }

  private static ObjectNode schema(Key key, Amount around) {
    return schema(key.type(), Amount.of(key, around));
  }

  private static ObjectNode schema(Type type, Amount amount) {
    Class<?> raw = Key.raw(type);
    ObjectNode schema = JsonNodeFactory.instance.objectNode();
    if (raw == List.class) {
      schema.put("type", "array").set("items", schema(Key.element(type), amount));
    } else if (raw == Map.class) {
      schema.put("type", "object").set("additionalProperties", schema(Key.element(type), amount));
    } else if (raw.isRecord() && Key.writtenAsList(raw)) {
      schema.putArray("type").add("array").add("string");
      schema.put("pattern", "[0-9].*[xX×].*[0-9]");
      ArrayNode items = schema.put("additionalItems", false).putArray("items");
      Key.allOf(raw).forEach(key -> items.add(schema(key, amount).put("title", key.name())));
    } else if (raw.isRecord() && Key.hasShorthand(raw)) {
      schema.putArray("oneOf").add(schema(Key.allOf(raw).get(0), amount)).add(record(raw, null));
    } else if (raw.isRecord()) {
      return record(raw, null);
    } else if (raw.isInterface()) {
      ArrayNode kinds = schema.putArray("oneOf");
      Key.kinds(raw).forEach((kind, record) -> kinds.add(record(record, kind)));
    } else if (raw.isEnum()) {
      Key.spellings(raw).forEach(schema.putArray("enum")::add);
    } else if (raw == LocalDate.class) {
      schema.put("type", "string").put("pattern", TypedDate.PATTERN);
    } else if (raw == String.class) {
      // A serial number such as 4711 is text, though YAML reads it as a number.
      schema.putArray("type").add("string").add("number");
    } else if (raw == boolean.class || raw == Boolean.class) {
      schema.put("type", "boolean");
    } else if (Key.isMeasured(raw) && amount.pattern().isPresent()) {
      schema.put("pattern", amount.pattern().get()).putArray("type").add("number").add("string");
    } else {
      schema.put("type", Key.isMeasured(raw) ? "number" : "integer");
    }
    return schema;
  }

  private static ObjectNode record(Class<?> record, @Nullable String kind) {
    ObjectNode schema =
        JsonNodeFactory.instance
            .objectNode()
            .put("type", "object")
            .put("additionalProperties", false);
    ObjectNode properties = schema.putObject("properties");
    ArrayNode required = schema.putArray("required");
    if (kind != null) {
      properties.putObject(Key.KIND).put("const", kind);
      required.add(Key.KIND);
    }
    for (Key key : Key.allOf(record)) {
      ObjectNode property = schema(key, Amount.PLAIN);
      if (!key.choices().isEmpty()) {
        key.choices().forEach(property.removeAll().putArray("enum")::add);
      }
      List<String> examples = Extensions.examples(record, key.name());
      if (!examples.isEmpty()) {
        examples.forEach(property.putArray("examples")::add);
      }
      String fallback =
          key.defaultYaml().isEmpty() || key.defaultYaml().equals("{}")
              ? ""
              : " Default: " + key.defaultYaml() + ".";
      String description = (key.description() + fallback).strip();
      properties.set(
          key.name(), description.isEmpty() ? property : property.put("description", description));
      if (key.required()) {
        required.add(key.name());
      }
    }
    return schema;
  }
}
