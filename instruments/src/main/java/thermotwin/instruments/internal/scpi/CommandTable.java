package thermotwin.instruments.internal.scpi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An instrument's commands in the manuals' notation, such as {@code DATA:LAST? [<count>],(@)}.
 * Capitals are the short form, brackets are optional, {@code #} is a numeric suffix and {@code (@)}
 * is a channel list. More parameters than the pattern shows are refused.
 */
public final class CommandTable {
  private record Command(int maxValues, boolean takesList, Function<Call, Pending> handler) {}

  private static final class Node {
    final Map<String, Node> children = new HashMap<>();
    boolean numbered;
    @Nullable Command action;
    @Nullable Command query;
  }

  private final Node root = new Node();
  private Runnable guard = () -> {};
  private final List<Runnable> resets = new ArrayList<>();

  /** A command without a reply. */
  public void action(String pattern, Consumer<Call> handler) {
    waiting(
        pattern,
        call -> {
          handler.accept(call);
          return Pending.done(null);
        });
  }

  public void query(String pattern, Function<Call, String> handler) {
    waiting(pattern, call -> Pending.done(handler.apply(call)));
  }

  /** A command that may take time. A later entry replaces an earlier one with the same header. */
  public void waiting(String pattern, Function<Call, Pending> handler) {
    String[] parts = pattern.split(" ", 2);
    String parameters = parts.length > 1 ? parts[1] : "";
    int maxValues = parameters.length() - parameters.replace("<", "").length();
    Command command = new Command(maxValues, parameters.contains("(@)"), handler);
    for (String header : Mnemonic.spellings(parts[0].replace("?", ""))) {
      Node node = root;
      for (String keyword : header.split(":", -1)) {
        node = child(node, keyword);
      }
      if (parts[0].endsWith("?")) {
        node.query = command;
      } else {
        node.action = command;
      }
    }
  }

  /** A command that sets a value, and the query that reads it back. */
  public <T> void setting(String header, Syntax<T> syntax, Supplier<T> get, Consumer<T> set) {
    action(header + " <value>", call -> set.accept(syntax.parse(call.get(0))));
    query(header + "? [<limit>]", call -> syntax.answer(call, get.get()));
  }

  /** A setting that the table keeps. */
  public <T> Stored<T> stored(String header, Syntax<T> syntax, T initial) {
    return stored(header, syntax, initial, () -> {});
  }

  /** A setting that the table keeps; the guard runs before each change and may refuse it. */
  public <T> Stored<T> stored(String header, Syntax<T> syntax, T initial, Runnable guard) {
    Stored<T> stored = new Stored<>(initial);
    onReset(() -> stored.set(initial));
    setting(
        header,
        syntax,
        stored::get,
        value -> {
          guard.run();
          stored.set(value);
        });
    return stored;
  }

  /** Adds to what {@code *RST} and a reboot do. */
  public void onReset(Runnable action) {
    resets.add(action);
  }

  /** Runs before every command but the common ones, and may refuse it. */
  public void guard(Runnable guard) {
    this.guard = guard;
  }

  public void reset() {
    resets.forEach(Runnable::run);
  }

  /** Starts the command with this header, given as upper-case words. */
  Pending start(List<String> header, boolean query, List<Argument> parameters) {
    if (!header.get(0).startsWith("*")) {
      guard.run();
    }
    Node node = root;
    int suffix = 1;
    for (String word : header) {
      Node next = node.children.get(word);
      if (next == null) {
        int end = word.length();
        while (end > 0 && Character.isDigit(word.charAt(end - 1))) {
          end--;
        }
        next = node.children.get(word.substring(0, end));
        if (next == null || !next.numbered) {
          throw ScpiError.UNDEFINED_HEADER.exception();
        }
        suffix = word.length() - end > 4 ? 0 : Integer.parseInt(word.substring(end));
      }
      node = next;
    }
    Command command = query ? node.query : node.action;
    if (command == null) {
      throw ScpiError.UNDEFINED_HEADER.exception();
    }
    Call call = new Call(parameters, suffix);
    if (call.count() > command.maxValues || (call.hasChannelList() && !command.takesList)) {
      throw ScpiError.NOT_ALLOWED.exception();
    }
    return command.handler.apply(call);
  }

  private static Node child(Node parent, String keyword) {
    String name = keyword.replace("#", "");
    Node node = parent.children.computeIfAbsent(Mnemonic.shortForm(name), key -> new Node());
    parent.children.put(name.toUpperCase(Locale.ROOT), node);
    node.numbered |= keyword.endsWith("#");
    return node;
  }
}
