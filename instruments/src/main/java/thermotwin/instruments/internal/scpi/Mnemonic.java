package thermotwin.instruments.internal.scpi;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Keywords and headers in the manuals' notation: {@code [SENSe:]VOLTage[:DC]}. */
public final class Mnemonic {
  private Mnemonic() {}

  /** The keyword without its lower-case letters. */
  static String shortForm(String keyword) {
    StringBuilder form = new StringBuilder();
    for (int i = 0; i < keyword.length(); i++) {
      char c = keyword.charAt(i);
      if (!Character.isLowerCase(c)) {
        form.append(c);
      }
    }
    return form.toString();
  }

  /** Every way to write a header, with and without each of its optional parts. */
  static List<String> spellings(String header) {
    int close = header.indexOf(']');
    if (close < 0) {
      return List.of(header);
    }
    int open = header.lastIndexOf('[', close);
    String before = header.substring(0, open);
    String after = header.substring(close + 1);
    List<String> all = new ArrayList<>(spellings(before + after));
    all.addAll(spellings(before + header.substring(open + 1, close) + after));
    return all;
  }

  /** Whether text, such as the {@code volt:dc} of a function name, is a form of the header. */
  public static boolean matches(String header, String text) {
    String[] words = text.strip().split(":", -1);
    for (String spelling : spellings(header)) {
      String[] keywords = spelling.split(":", -1);
      if (keywords.length == words.length
          && IntStream.range(0, words.length)
              .allMatch(i -> new Argument(Argument.Kind.PLAIN, words[i]).is(keywords[i]))) {
        return true;
      }
    }
    return false;
  }
}
