package thermotwin.instruments.registermap.internal;

/** Holding registers are read with function 3, and input registers with function 4. */
public enum RegisterTable {
  HOLDING,
  INPUT
}
