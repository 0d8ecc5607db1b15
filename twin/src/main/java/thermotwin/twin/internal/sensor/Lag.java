package thermotwin.twin.internal.sensor;

/** A first-order lag, solved exactly for an input that is straight within each step. */
final class Lag {
  private double input;
  private double before;
  private double now;

  Lag(double value) {
    input = value;
    before = value;
    now = value;
  }

  /** Advances by a step of this many time constants, at whose end the input is as given. */
  void step(double newInput, double timeConstants) {
    double decay = Math.exp(-timeConstants);
    before = now;
    now = newInput + (now - input) * decay - (newInput - input) * (1 - decay) / timeConstants;
    input = newInput;
  }

  double now() {
    return now;
  }

  /** The value at a fraction of the last step. */
  double at(double fraction) {
    return before + (now - before) * fraction;
  }
}
