package thermotwin.ui.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.YamlFile;
import thermotwin.analysis.thermometry.Conversion;
import thermotwin.analysis.thermometry.Prt;
import thermotwin.analysis.thermometry.Thermocouple;
import thermotwin.scenarios.internal.service.Display;
import thermotwin.scenarios.internal.service.Typed;

@Command(
    name = "convert",
    description = "Converts between temperature and a sensor's voltage or resistance.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  thermotwin convert --sensor K --millivolts 19.644 --junction 25",
      "  thermotwin convert --sensor pt100 --celsius -100",
      "  thermotwin convert --certificate docs/examples/sprt.yaml --ohms 48.259"
    })
final class ConvertCommand implements Callable<Integer> {
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Converted(
      double celsius,
      @Nullable Double millivolts,
      @Nullable Double ohms,
      @Nullable Double junctionCelsius) {}

  @Option(
      names = "--sensor",
      paramLabel = "TYPE",
      description = "B, E, J, K, N, R, S, T, pt100, pt500, pt1000 or sprt.")
  @Nullable String sensor;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "A probe's own coefficients, in place of --sensor.")
  @Nullable Path certificate;

  @Option(names = "--celsius", paramLabel = "T", description = "The temperature to convert.")
  @Nullable Double celsius;

  @Option(names = "--millivolts", paramLabel = "E", description = "The emf to convert.")
  @Nullable Double millivolts;

  @Option(names = "--ohms", paramLabel = "R", description = "The resistance to convert.")
  @Nullable Double ohms;

  @Option(
      names = {"--junction", "--cold-junction"},
      paramLabel = "T",
      description = "A thermocouple's cold junction in °C (default 0).")
  @Nullable Double junction;

  @Option(
      names = {"--r0", "--rtpw"},
      paramLabel = "R",
      description = "A PRT's ohms at 0 °C, or an SPRT's at the triple point of water.")
  @Nullable Double r0;

  @Option(names = "--a", paramLabel = "A", description = "A PRT's own coefficient A.")
  @Nullable Double a;

  @Option(names = "--b", paramLabel = "B", description = "A PRT's own coefficient B.")
  @Nullable Double b;

  @Option(names = "--c", paramLabel = "C", description = "A PRT's own coefficient C.")
  @Nullable Double c;

  @Mixin Output output;

  @Override
  public Integer call() {
    require(
        given(celsius, millivolts, ohms) == 1,
        "give one of `--celsius`, `--millivolts` and `--ohms`");
    require(
        (sensor == null) != (certificate == null), "give one of `--sensor` and `--certificate`");
    Conversion conversion;
    try {
      conversion = conversion();
    } catch (IllegalArgumentException e) {
      throw InputError.from(e).exception(e);
    }
    Converted result = conversion instanceof Conversion.Emf emf ? emf(emf) : resistance(conversion);
    output.result(result, () -> print(result));
    return Exit.DONE;
  }

  private Conversion conversion() {
    if (certificate != null) {
      require(
          given(r0, a, b, c) == 0, "`--r0`, `--a`, `--b` and `--c` do not go with `--certificate`");
      return YamlFile.read(certificate, Conversion.class);
    }
    String name = Typed.fold(String.valueOf(sensor)).replaceFirst("^type", "");
    List<String> types = Arrays.stream(Thermocouple.values()).map(Enum::name).toList();
    if (types.contains(name.toUpperCase(Locale.ROOT))) {
      require(
          given(r0, a, b, c) == 0,
          "`--r0`, `--a`, `--b` and `--c` are for resistance thermometers");
      return new Conversion.Emf(Thermocouple.valueOf(name.toUpperCase(Locale.ROOT)), 0.0, null);
    } else if (name.matches("pt(25|50|100|200|500|1000)")) {
      return new Conversion.CallendarVanDusen(
          r0 != null ? r0 : Double.parseDouble(name.substring(2)),
          a != null ? a : Prt.PT100.a(),
          b != null ? b : Prt.PT100.b(),
          c != null ? c : Prt.PT100.c());
    } else if (name.equals("sprt")) {
      if (r0 == null || given(a, b, c) > 0) {
        throw InputError.of(
                "usage", "an SPRT takes `--rtpw` alone, or `--certificate` with its deviations")
            .exception();
      }
      return new Conversion.Sprt(r0, List.of());
    }
    List<String> valid =
        Stream.concat(types.stream(), Stream.of("pt100", "pt500", "pt1000", "sprt")).toList();
    throw Typed.unknown("sensor", String.valueOf(sensor), valid).under("--sensor").exception();
  }

  private Converted emf(Conversion.Emf conversion) {
    require(ohms == null, "a thermocouple gives `--millivolts`, not `--ohms`");
    Thermocouple type = conversion.type();
    Double reference = junction != null ? junction : conversion.junctionCelsius();
    if (reference == null) {
      throw InputError.of(
              "usage", "the certificate's junction is a logged channel: give `--junction`")
          .exception();
    }
    String range =
        " is outside the range of type %s, %s to %s °C"
            .formatted(type, Display.plain(type.minCelsius()), Display.plain(type.maxCelsius()));
    double offset = type.millivoltsAt(reference);
    require(Double.isFinite(offset), "the junction at {celsius} °C{range}", reference, range);
    if (celsius != null) {
      double emf = type.millivoltsAt(celsius) - offset;
      require(Double.isFinite(emf), "{celsius} °C{range}", celsius, range);
      return new Converted(celsius, emf, null, reference);
    }
    double emf = millivolts == null ? Double.NaN : millivolts;
    double found = type.celsiusAt(emf, reference);
    require(Double.isFinite(found), "{millivolts} mV{range}", emf, range);
    if (type.ambiguousAt(emf + offset)) {
      output.remark("warning: type B has two temperatures for this emf; this is the higher one");
    }
    return new Converted(found, emf, null, reference);
  }

  private Converted resistance(Conversion conversion) {
    require(
        given(millivolts, junction) == 0, "`--millivolts` and `--junction` are for thermocouples");
    double given = celsius != null ? celsius : ohms != null ? ohms : Double.NaN;
    double found = celsius != null ? conversion.readingAt(given) : conversion.celsiusAt(given);
    require(
        Double.isFinite(found),
        conversion instanceof Conversion.Sprt
            ? "{value} {unit} is outside the SPRT's range"
            : "{value} {unit} is outside the range of IEC 60751, -200 to 850 °C",
        given,
        celsius != null ? "°C" : "Ω");
    return celsius != null
        ? new Converted(given, null, found, null)
        : new Converted(found, null, given, null);
  }

  private void print(Converted result) {
    if (result.ohms() != null) {
      output.line("%.4f °C = %.6f Ω", result.celsius(), result.ohms());
    } else if (result.millivolts() != null && result.junctionCelsius() != null) {
      output.line(
          "%.4f °C = %.6f mV, with the junction at %.2f °C",
          result.celsius(), result.millivolts(), result.junctionCelsius());
    }
  }

  private static long given(@Nullable Double... values) {
    return Arrays.stream(values).filter(value -> value != null).count();
  }

  private static void require(boolean condition, String template, Object... values) {
    if (!condition) {
      throw InputError.of("invalid-value", template, values).exception();
    }
  }
}
