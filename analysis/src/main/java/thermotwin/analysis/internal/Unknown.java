package thermotwin.analysis.internal;

import java.util.Collection;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.input.InputError;

/** Says that a name is not one of the valid ones, and which is nearest. */
public final class Unknown {
  private Unknown() {}

  /** "unknown WHAT 'NAME'", with the nearest valid name and the list of them all. */
  public static Message name(String what, String name, Collection<String> valid) {
    String shown = Names.shortened(name);
    return Names.nearest(name, valid)
        .map(
            nearest ->
                Message.of(
                    valid.size() > 1
                        ? "unknown {what} '{name}'; did you mean '{nearest}'? Valid: {valid:all}"
                        : "unknown {what} '{name}'; did you mean '{nearest}'?{valid:hidden}",
                    what,
                    shown,
                    nearest,
                    valid))
        .orElseGet(() -> Message.of("unknown {what} '{name}' (there are none)", what, shown));
  }

  /** The same as an error, of code {@code unknown-name}. */
  public static InputError error(String what, String name, Collection<String> valid) {
    return InputError.of("unknown-name", name(what, name, valid));
  }

  /** As said of the key that holds the name. */
  public static InputError at(String key, String what, String name, Collection<String> valid) {
    return InputError.ofKey(key, "unknown-name", "names an {unknown}", name(what, name, valid));
  }
}
