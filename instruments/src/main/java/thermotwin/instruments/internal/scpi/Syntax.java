package thermotwin.instruments.internal.scpi;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** How a setting's value is read from a command and written in a reply. */
public record Syntax<T>(Function<Argument, T> parser, Function<T, String> formatter) {
  public static Syntax<Boolean> flag() {
    return new Syntax<>(Argument::flag, Replies::flag);
  }

  /** One of the keywords, held and sent in its short form. */
  public static Syntax<String> choice(String... keywords) {
    return new Syntax<>(parameter -> parameter.choice(keywords), keyword -> keyword);
  }

  /** Keywords that stand for the values in the same order. */
  public static <T> Syntax<T> choice(List<T> values, String... keywords) {
    List<String> names = Arrays.stream(keywords).map(Mnemonic::shortForm).toList();
    return new Syntax<>(
        parameter -> values.get(names.indexOf(parameter.choice(keywords))),
        value -> names.get(values.indexOf(value)));
  }

  public static Syntax<Double> number(
      double min, double max, double byDefault, Function<Double, String> formatter) {
    return new Syntax<>(p -> p.is("DEFault") ? byDefault : p.number(min, max), formatter);
  }

  public static Syntax<Integer> integer(int min, int max, ScpiDialect dialect) {
    return new Syntax<>(parameter -> parameter.integer(min, max), value -> dialect.integer(value));
  }

  public static Syntax<String> text(int maxLength) {
    return new Syntax<>(
        parameter -> {
          if (parameter.string().length() > maxLength) {
            throw ScpiError.TOO_MUCH_DATA.exception();
          }
          return parameter.string();
        },
        Replies::quoted);
  }

  public T parse(Argument parameter) {
    return parser.apply(parameter);
  }

  public String format(T value) {
    return formatter.apply(value);
  }

  /** Answers a query: the value, or a limit if MINimum, MAXimum or DEFault was asked for. */
  public String answer(Call call, T value) {
    if (call.count() == 0) {
      return format(value);
    }
    Argument limit = call.get(0);
    if (!limit.is("MINimum") && !limit.is("MAXimum") && !limit.is("DEFault")) {
      throw ScpiError.NOT_ALLOWED.exception();
    }
    return format(parse(limit));
  }
}
