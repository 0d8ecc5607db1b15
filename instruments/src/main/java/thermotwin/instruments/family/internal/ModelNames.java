package thermotwin.instruments.family.internal;

import java.util.List;
import java.util.stream.Stream;
import thermotwin.analysis.internal.yaml.Extension;
import thermotwin.analysis.plan.Instrument;
import thermotwin.instruments.emulator.internal.EmulatedController;
import thermotwin.instruments.emulator.internal.EmulatedLogger;

/** Offers the models in a plan's JSON Schema. A real unit may be called anything. */
public final class ModelNames implements Extension {
  @Override
  public Class<?> extended() {
    return Instrument.class;
  }

  @Override
  public List<String> examples(String key) {
    return key.equals("model")
        ? Stream.concat(
                Families.loggers().stream().map(EmulatedLogger::id),
                Families.controllers().stream().map(EmulatedController::id))
            .distinct()
            .toList()
        : List.of();
  }
}
