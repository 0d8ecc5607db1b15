package thermotwin.scenarios.internal.lab;

import java.util.List;
import java.util.Locale;

/** What a signature says, in the order in which they are given. */
public enum SignatureMeaning {
  PERFORMED("Performed by"),
  APPROVED("Approved by");

  static final List<SignatureMeaning> IN_TURN = List.of(values());

  private final String caption;

  SignatureMeaning(String caption) {
    this.caption = caption;
  }

  /** How many signatures come before it. */
  int turn() {
    return IN_TURN.indexOf(this);
  }

  String caption() {
    return caption;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
