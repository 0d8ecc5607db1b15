package thermotwin.instruments.internal.scpi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Takes the commands of one line apart, one at a time (IEEE 488.2, chapter 7). */
final class MessageParser {
  record Unit(List<String> header, boolean query, List<Argument> parameters) {}

  private final String line;
  private int at;

  /** What a header without a leading colon is relative to. */
  private List<String> path = List.of();

  MessageParser(String line) {
    this.line = line;
  }

  boolean hasNext() {
    while (at < line.length() && (peek() <= ' ' || peek() == ';')) {
      at++;
    }
    return at < line.length();
  }

  void skipRest() {
    at = line.length();
  }

  Unit next() {
    boolean absolute = accept(':');
    boolean common = peek() == '*';
    List<String> header = new ArrayList<>(absolute || common ? List.of() : path);
    do {
      header.add(word());
    } while (accept(':'));
    boolean query = accept('?');
    if (!common) {
      path = header.subList(0, header.size() - 1);
    }
    if (!atEndOfUnit() && peek() > ' ' && peek() != '(') {
      throw (peek() == ',' ? ScpiError.SEPARATOR : ScpiError.INVALID_CHARACTER).exception();
    }
    skipSpaces();
    List<Argument> parameters = new ArrayList<>();
    if (!atEndOfUnit()) {
      do {
        skipSpaces();
        parameters.add(parameter());
        skipSpaces();
      } while (accept(','));
    }
    if (!atEndOfUnit()) {
      throw ScpiError.SEPARATOR.exception();
    }
    return new Unit(header, query, parameters);
  }

  private String word() {
    int start = at;
    accept('*');
    while (peek() < 128 && (Character.isLetterOrDigit(peek()) || peek() == '_')) {
      at++;
    }
    if (at == start) {
      boolean misplaced = peek() <= ' ' || ":;?,".indexOf(peek()) >= 0;
      throw (misplaced ? ScpiError.SYNTAX : ScpiError.INVALID_CHARACTER).exception();
    }
    return line.substring(start, at).toUpperCase(Locale.ROOT);
  }

  private Argument parameter() {
    char first = peek();
    if (first == '"' || first == '\'') {
      return string(first);
    }
    if (first == '(') {
      int close = line.indexOf(')', at);
      if (close < 0) {
        throw ScpiError.INVALID_LIST.exception();
      }
      String text = line.substring(at + 1, close).strip();
      at = close + 1;
      return new Argument(Argument.Kind.BRACKETED, text);
    }
    if (first == '#' && at + 1 < line.length() && Character.isDigit(line.charAt(at + 1))) {
      return block();
    }
    int start = at;
    for (; peek() > ' ' && ",;(".indexOf(peek()) < 0; at++) {
      if (peek() > '~') {
        throw ScpiError.INVALID_CHARACTER.exception();
      }
    }
    if (at == start) {
      throw ScpiError.SYNTAX.exception();
    }
    return new Argument(Argument.Kind.PLAIN, line.substring(start, at));
  }

  private Argument string(char quote) {
    StringBuilder text = new StringBuilder();
    for (at++; at < line.length(); ) {
      char c = line.charAt(at++);
      if (c == quote && !accept(quote)) {
        return new Argument(Argument.Kind.STRING, text.toString());
      }
      text.append(c);
    }
    throw ScpiError.INVALID_STRING.exception();
  }

  private Argument block() {
    int digits = line.charAt(at + 1) - '0';
    at += 2;
    int length = digits == 0 ? line.length() - at : 0;
    for (int i = 0; i < digits; i++, at++) {
      if (!Character.isDigit(peek())) {
        throw ScpiError.INVALID_BLOCK.exception();
      }
      length = length * 10 + peek() - '0';
    }
    if (length > line.length() - at) {
      throw ScpiError.INVALID_BLOCK.exception();
    }
    at += length;
    return new Argument(Argument.Kind.BLOCK, line.substring(at - length, at));
  }

  private boolean atEndOfUnit() {
    return at == line.length() || peek() == ';';
  }

  private void skipSpaces() {
    while (at < line.length() && peek() <= ' ') {
      at++;
    }
  }

  private boolean accept(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    return at < line.length() ? line.charAt(at) : 0;
  }
}
