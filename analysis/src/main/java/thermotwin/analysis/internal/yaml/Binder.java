package thermotwin.analysis.internal.yaml;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.Names;

/**
 * Builds records from a YAML tree. Jackson's own binding is not used because it reports a record's
 * unknown key at the record's end, and knows nothing of defaults or decimal commas.
 */
final class Binder {
  private static final int FORMAT_VERSION = 1;

  // Aliases can make a small file stand for a huge or endless tree.
  private static final int MAX_VALUES = 300_000;
  private static final int MAX_DEPTH = 40;

  private record Entry(ScalarNode key, Node value) {}

  private final String file;
  private int values;
  private int depth;

  Binder(String file) {
    this.file = file;
  }

  Object bindDocument(Node root, Class<?> type) {
    // Before any other key, since a newer format may have keys that this version does not know.
    Entry format = root instanceof MappingNode ? find(entries(root, "the file"), "format") : null;
    if (format != null && (Integer) bind(format.value(), int.class, "format") > FORMAT_VERSION) {
      throw fault(
          format.key(),
          "written for a newer version of Thermotwin; this one reads format " + FORMAT_VERSION);
    }
    return bind(root, type, "the file");
  }

  private void enter(Node node) {
    if (++values > MAX_VALUES || ++depth > MAX_DEPTH) {
      throw fault(
          node,
          "aliases expand past the limit of " + MAX_VALUES + " values or " + MAX_DEPTH + " levels");
    }
  }

  private Object bind(Node node, Type type, String name) {
    return bind(node, type, name, null);
  }

  /** Binds the value of a key, whose default fills in what a record leaves out. */
  Object bind(Node node, Type type, String name, @Nullable Key outer) {
    enter(node);
    Class<?> raw = Key.raw(type);
    Object bound;
    if (raw == List.class) {
      bound =
          items(node, name, true).stream()
              .map(item -> bind(item, Key.element(type), name))
              .toList();
    } else if (raw == Map.class) {
      bound = map(node, Key.element(type), name);
    } else if (raw.isRecord() && Key.hasShorthand(raw) && node instanceof ScalarNode) {
      Key first = Key.allOf(raw).get(0);
      scalar(node, Key.raw(first.type()), name); // So that a refusal names the key as written.
      bound = construct(node, raw, Key.allOf(raw, outer), Map.of(first.name(), node), name);
    } else if (raw.isRecord()) {
      bound =
          Key.writtenAsList(raw) && node instanceof SequenceNode
              ? positional(node, raw, name)
              : keyed(node, entries(node, name), raw, Key.allOf(raw, outer), name);
    } else if (raw.isInterface()) {
      bound = oneOf(node, raw, name);
    } else {
      bound = scalar(node, raw, name);
    }
    depth--;
    return bound;
  }

  private Object scalar(Node node, Class<?> type, String name) {
    if (!(node instanceof ScalarNode scalar) || blank(node)) {
      throw fault(node, name + (blank(node) ? " has no value" : " must be a single value"));
    }
    try {
      return Scalars.of(type, scalar.getValue());
    } catch (IllegalArgumentException e) {
      throw fault(node, name + " " + e.getMessage());
    }
  }

  private List<Node> items(Node node, String name, boolean anyLength) {
    if (!(node instanceof SequenceNode sequence)) {
      return List.of(node);
    }
    List<Node> items = sequence.getValue();
    int tight = 0;
    for (int i = 1; i < items.size(); i++) {
      tight += splitAtComma(items.get(i - 1), items.get(i)) ? 1 : 0;
    }
    boolean spaced = false;
    for (int i = 1; i < items.size(); i++) {
      spaced |=
          items.get(i).getStartMark().getIndex() > items.get(i - 1).getEndMark().getIndex() + 1;
    }
    // [37,5] could be one number as well as two.
    boolean oneDecimal =
        anyLength
            && tight == 1
            && items.size() == 2
            && ((ScalarNode) items.get(1)).getValue().length() == 1;
    if ((tight > 0 && spaced) || oneDecimal) {
      throw fault(
          node,
          name
              + " is ambiguous: inside [ ] a comma separates values, so write decimals with a point and put a space after each comma");
    }
    return items;
  }

  /** Whether two nodes look like the halves of {@code 1,5}. */
  private static boolean splitAtComma(Node first, Node second) {
    return first instanceof ScalarNode whole
        && second instanceof ScalarNode fraction
        && fraction.getStartMark().getIndex() == whole.getEndMark().getIndex() + 1
        && whole.isPlain()
        && fraction.isPlain()
        && whole.getValue().matches("[+\\-\u2212\u2013]?\\d+")
        && fraction.getValue().matches("\\d+([eE][+-]?\\d+)?");
  }

  private List<Entry> entries(Node node, String name) {
    if (!(node instanceof MappingNode mapping)) {
      throw fault(node, name + " must be a set of 'key: value' lines");
    }
    List<Entry> entries = new ArrayList<>();
    List<Entry> merged = new ArrayList<>();
    for (NodeTuple tuple : mapping.getValue()) {
      if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
        // "<<: *other" lends the keys that are not given here.
        for (Node other : items(tuple.getValueNode(), name, true)) {
          enter(other);
          merged.addAll(entries(other, name));
          values += merged.size();
          depth--;
        }
        continue;
      }
      if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
        throw fault(tuple.getKeyNode(), "a key must be plain text");
      }
      Entry last = entries.isEmpty() ? null : entries.get(entries.size() - 1);
      if (last != null && blank(tuple.getValueNode()) && splitAtComma(last.value(), key)) {
        // YAML reads {a: 1,5} as a: 1 and an empty key 5.
        ScalarNode whole = (ScalarNode) last.value();
        entries.set(
            entries.size() - 1,
            new Entry(
                last.key(),
                new ScalarNode(
                    Tag.STR,
                    whole.getValue() + "," + key.getValue(),
                    whole.getStartMark(),
                    key.getEndMark(),
                    whole.getScalarStyle())));
      } else {
        entries.add(new Entry(key, tuple.getValueNode()));
      }
    }
    Set<String> given = new HashSet<>();
    entries.forEach(entry -> given.add(Names.fold(entry.key().getValue())));
    for (Entry entry : merged) {
      if (given.add(Names.fold(entry.key().getValue()))) {
        entries.add(entry);
      }
    }
    return entries;
  }

  private Map<String, Object> map(Node node, Type valueType, String name) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (Entry entry : entries(node, name)) {
      String key = entry.key().getValue();
      if (map.put(key, bind(entry.value(), valueType, key)) != null) {
        throw fault(entry.key(), "'" + key + "' is given twice");
      }
    }
    return Collections.unmodifiableMap(map);
  }

  private Object oneOf(Node node, Class<?> sealed, String name) {
    Map<String, Class<?>> kinds = Key.kinds(sealed);
    List<Entry> entries = entries(node, name);
    Entry kind = find(entries, Key.KIND);
    if (kind == null) {
      throw fault(node, name + " needs a 'kind': one of " + String.join(", ", kinds.keySet()));
    }
    entries.remove(kind);
    String typed = (String) scalar(kind.value(), String.class, Key.KIND);
    for (Map.Entry<String, Class<?>> candidate : kinds.entrySet()) {
      if (Names.fold(candidate.getKey()).equals(Names.fold(typed))) {
        return keyed(node, entries, candidate.getValue(), Key.allOf(candidate.getValue()), name);
      }
    }
    throw fault(kind.value(), Names.unknown("kind", typed, kinds.keySet()));
  }

  private Object keyed(
      Node node, List<Entry> entries, Class<?> record, List<Key> keys, String name) {
    Map<String, Node> given = new HashMap<>();
    for (Entry entry : entries) {
      String typed = entry.key().getValue();
      String folded = Names.fold(typed);
      Key key =
          keys.stream()
              .filter(k -> Names.fold(k.name()).equals(folded))
              .findFirst()
              .orElseThrow(
                  () ->
                      fault(
                          entry.key(),
                          Names.unknown("key", typed, keys.stream().map(Key::name).toList())));
      try {
        // At once: without its plug-in, a method is unknown and so is the key of its section.
        key.accepted(
            entry.value() instanceof ScalarNode text && !blank(text) ? text.getValue() : null);
      } catch (IllegalArgumentException e) {
        throw fault(entry.value(), String.valueOf(e.getMessage()));
      }
      if (given.put(key.name(), entry.value()) != null) {
        throw fault(entry.key(), "'" + key.name() + "' is given twice");
      }
    }
    return construct(node, record, keys, given, name);
  }

  private Object positional(Node node, Class<?> record, String name) {
    List<Key> keys = Key.allOf(record);
    List<Node> items = items(node, name, false);
    if (items.size() > keys.size() || items.size() < keys.stream().filter(Key::required).count()) {
      throw fault(
          node,
          name
              + " must be "
              + keys.stream().map(Key::name).toList()
              + ", but has "
              + items.size()
              + " values");
    }
    Map<String, Node> given = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      given.put(keys.get(i).name(), items.get(i));
    }
    return construct(node, record, keys, given, name);
  }

  private Object construct(
      Node node, Class<?> record, List<Key> keys, Map<String, Node> given, String name) {
    @Nullable Object[] arguments = new Object[keys.size()];
    for (int i = 0; i < arguments.length; i++) {
      Key key = keys.get(i);
      Node value = given.get(key.name());
      if (value == null && key.required()) {
        throw fault(node, name + " lacks the key '" + key.name() + "'");
      }
      arguments[i] =
          value == null || (blank(value) && !key.required())
              ? defaultOf(key)
              : bind(value, key.type(), key.name(), key);
    }
    try {
      return Key.construct(record, arguments);
    } catch (IllegalArgumentException | InputException e) {
      throw faultAtKey(node, String.valueOf(e.getMessage()));
    }
  }

  static @Nullable Object defaultOf(Key key) {
    if (!key.defaultYaml().isEmpty()) {
      Class<?> raw = Key.raw(key.type());
      return raw.isPrimitive() || raw.isEnum()
          ? Scalars.of(raw, key.defaultYaml())
          : new Binder(key.name())
              .bind(YamlTree.compose(key.name(), key.defaultYaml()), key.type(), key.name());
    }
    return key.nullable() ? null : Key.raw(key.type()) == List.class ? List.of() : Map.of();
  }

  /**
   * Follows the path that opens a message, such as {@code channels[3].name}, as far as it exists.
   */
  InputException faultAtKey(Node start, String message) {
    Node node = start;
    Node place = start;
    for (Matcher step = Key.PATH_STEP.matcher(message); step.find(); ) {
      Entry entry =
          step.group(1) != null && node instanceof MappingNode
              ? find(entries(node, ""), step.group(1))
              : null;
      if (entry != null) {
        node = entry.value();
        place = entry.key();
      } else if (step.group(2) != null
          && node instanceof SequenceNode list
          && Integer.parseInt(step.group(2)) < list.getValue().size()) {
        node = list.getValue().get(Integer.parseInt(step.group(2)));
        place = node;
      } else {
        break;
      }
    }
    return fault(place, message);
  }

  private static @Nullable Entry find(List<Entry> entries, String key) {
    return entries.stream()
        .filter(entry -> Names.fold(entry.key().getValue()).equals(Names.fold(key)))
        .findFirst()
        .orElse(null);
  }

  private static boolean blank(Node node) {
    return node.getTag().equals(Tag.NULL);
  }

  private InputException fault(Node node, String cause) {
    return InputException.at(file, node.getStartMark().getLine() + 1L, cause);
  }
}
