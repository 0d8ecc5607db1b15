package thermotwin.instruments.internal.scpi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters of a command as received. A closing channel list is kept apart. */
public final class Call {
  private final List<Argument> values;
  private final @Nullable Argument channelList;
  private final int suffix;

  Call(List<Argument> parameters, int suffix) {
    int last = parameters.size() - 1;
    boolean listed = last >= 0 && parameters.get(last).kind() == Argument.Kind.BRACKETED;
    this.channelList = listed ? parameters.get(last) : null;
    this.values = listed ? parameters.subList(0, last) : parameters;
    this.suffix = suffix;
  }

  /** How many parameters there are, without the channel list. */
  public int count() {
    return values.size();
  }

  public Argument get(int index) {
    if (index >= values.size()) {
      throw ScpiError.MISSING.exception();
    }
    return values.get(index);
  }

  public boolean hasChannelList() {
    return channelList != null;
  }

  public Argument channelList() {
    if (channelList == null) {
      throw ScpiError.MISSING.exception();
    }
    return channelList;
  }

  /** The header's numeric suffix, which is 1 if left out. */
  public int suffix(int max) {
    if (suffix < 1 || suffix > max) {
      throw ScpiError.SUFFIX.exception();
    }
    return suffix;
  }
}
