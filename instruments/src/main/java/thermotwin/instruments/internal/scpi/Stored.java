package thermotwin.instruments.internal.scpi;

/** A setting that the command table keeps, and restores on {@code *RST}. */
public final class Stored<T> {
  private T value;

  Stored(T value) {
    this.value = value;
  }

  public T get() {
    return value;
  }

  public void set(T value) {
    this.value = value;
  }
}
