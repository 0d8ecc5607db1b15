package thermotwin.twin.internal.noise;

/**
 * A stream of random numbers that can be read at any index, in any order. A generator with state
 * would make a reading depend on who had asked before.
 */
public record Noise(long key) {
  /** An independent stream, for one purpose. */
  public Noise stream(String name) {
    return stream(name.hashCode());
  }

  /** An independent stream, for one channel, zone or trial. */
  public Noise stream(long number) {
    return new Noise(mix(bits(number) + 1));
  }

  /** Uniform between 0 and 1, both excluded. */
  public double uniform(long index) {
    return unit(bits(index));
  }

  /** Standard normal (Box and Muller). */
  public double normal(long index) {
    long bits = bits(index);
    return Math.sqrt(-2 * Math.log(unit(bits))) * Math.cos(2 * Math.PI * unit(mix(bits)));
  }

  private long bits(long index) {
    return mix(mix(key) + (index + 1) * 0x9e3779b97f4a7c15L);
  }

  private static double unit(long bits) {
    return ((bits >>> 12) + 0.5) * 0x1p-52;
  }

  /** The output function of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
