package thermotwin.twin.internal.equipment;

import java.util.Arrays;
import thermotwin.twin.internal.network.Network;

/** Links that grow and shrink together, such as all those that depend on the fan. */
public final class LinkGroup {
  private int[] links = new int[16];
  private int count;
  private double factor = 1;

  public void add(int link) {
    if (count == links.length) {
      links = Arrays.copyOf(links, 2 * count);
    }
    links[count++] = link;
  }

  public void scale(Network network, double newFactor) {
    if (newFactor != factor) {
      factor = newFactor;
      for (int i = 0; i < count; i++) {
        network.scale(links[i], factor);
      }
    }
  }
}
