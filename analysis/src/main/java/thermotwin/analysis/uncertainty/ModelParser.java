package thermotwin.analysis.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.Require;
import thermotwin.analysis.internal.Unknown;

/**
 * Reads a formula.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom [("^" | "**") signed]
 * atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class ModelParser {
  static final int MAX_LENGTH = 10_000;
  static final int MAX_NESTING = 100;

  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private final String text;
  private final List<String> inputs;
  private final List<Model.Step> steps = new ArrayList<>();
  private int position;
  private int nesting;

  private ModelParser(String text, List<String> inputs) {
    // The signs that a word processor puts in.
    this.text = text.replaceAll("[−–]", "-").replaceAll("[×·⋅]", "*").replace('\u00a0', ' ');
    this.inputs = inputs;
  }

  /** The model of {@code text}, whose variables are numbered as {@code inputs}. */
  static Model parse(String text, List<String> inputs) {
    Require.that(
        text.length() <= MAX_LENGTH,
        "model",
        "is longer than the limit of {limit} characters",
        MAX_LENGTH);
    ModelParser parser = new ModelParser(text, inputs);
    parser.sum();
    parser.skipSpace();
    if (parser.position < text.length()) {
      throw parser.expected("an operator");
    }
    return new Model(List.copyOf(parser.steps));
  }

  private void sum() {
    product();
    for (boolean plus; (plus = accept("+")) || accept("-"); ) {
      product();
      emit(plus ? Operation.ADD : Operation.SUBTRACT);
    }
  }

  private void product() {
    signed();
    for (boolean times; (times = accept("*")) || accept("/"); ) {
      signed();
      emit(times ? Operation.MULTIPLY : Operation.DIVIDE);
    }
  }

  private void signed() {
    if (nesting++ > MAX_NESTING) {
      throw fault(Message.of("nested deeper than the limit of {limit} levels", MAX_NESTING));
    }
    if (accept("+")) {
      signed();
    } else if (accept("-")) {
      signed();
      emit(Operation.NEGATE);
    } else {
      atom();
      if (accept("^") || accept("**")) {
        signed();
        emit(Operation.POW);
      }
    }
    nesting--;
  }

  private void atom() {
    if (accept("(")) {
      sum();
      require(")");
      return;
    }
    Matcher number = NUMBER.matcher(text).region(position, text.length());
    Matcher name = NAME.matcher(text).region(position, text.length());
    if (number.lookingAt()) {
      double value = Double.parseDouble(number.group());
      if (!Double.isFinite(value)) {
        throw fault(Message.of("the number is too large"));
      }
      position = number.end();
      steps.add(new Model.Constant(value));
    } else if (name.lookingAt()) {
      position = name.end();
      boolean call = accept("(");
      int end = position;
      position = name.start();
      if (call) {
        Operation function = function(name.group());
        position = end;
        arguments(function);
      } else {
        steps.add(quantity(name.group()));
        position = end;
      }
    } else {
      throw expected("a number, a name or '('");
    }
  }

  private void arguments(Operation function) {
    sum();
    if (function.arity == 2) {
      require(",");
      sum();
    }
    emit(function);
    while ((function == Operation.MIN || function == Operation.MAX) && accept(",")) {
      sum();
      emit(function);
    }
    require(")");
  }

  private Model.Step quantity(String name) {
    if (inputs.contains(name)) {
      return new Model.Variable(inputs.indexOf(name));
    } else if (name.equals("pi") || name.equals("π")) {
      return new Model.Constant(Math.PI);
    }
    throw fault(Unknown.name("input", name, inputs));
  }

  private Operation function(String name) {
    List<String> names =
        Arrays.stream(Operation.values())
            .filter(Operation::named)
            .map(operation -> operation.name().toLowerCase(Locale.ROOT))
            .toList();
    if (!names.contains(name.toLowerCase(Locale.ROOT))) {
      throw fault(Unknown.name("function", name, names));
    }
    return Operation.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private void emit(Operation operation) {
    steps.add(new Model.Apply(operation));
  }

  private boolean accept(String symbol) {
    skipSpace();
    boolean found = text.startsWith(symbol, position);
    position += found ? symbol.length() : 0;
    return found;
  }

  private void require(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  private void skipSpace() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
  }

  private IllegalArgumentException expected(String what) {
    String found = position < text.length() ? "'" + text.charAt(position) + "'" : "the end";
    return fault(Message.of("expected {what} but found {found}", what, found));
  }

  private IllegalArgumentException fault(Message cause) {
    return InputError.of("bad-formula", "at character {position}: {cause}", position + 1, cause)
        .under("model")
        .refusal();
  }
}
