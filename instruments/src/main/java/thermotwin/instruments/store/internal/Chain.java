package thermotwin.instruments.store.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import thermotwin.analysis.internal.Digests;

/** The hash chain and the data digest. docs/acquisition.md gives the encoding. */
public final class Chain {
  private final MessageDigest link = Digests.algorithm();
  private final MessageDigest data = Digests.algorithm();
  private final Map<RunTable, List<Boolean>> digested = new EnumMap<>(RunTable.class);
  private final ByteBuffer scratch = ByteBuffer.allocate(9);
  private byte[] head = new byte[32];
  private long length;

  public long length() {
    return length;
  }

  byte[] head() {
    return head;
  }

  /** Carries on from a known entry. The data digest then means nothing. */
  void skipTo(long seq, byte[] hash) {
    length = seq;
    head = hash;
  }

  /** Adds the next entry and returns its hash. */
  byte[] add(ChainEntry entry) {
    List<Boolean> isData = digested.computeIfAbsent(entry.table(), RunTable::digested);
    link.update(head);
    hash(link, entry.table().sqlName());
    if (isData.contains(true)) {
      hash(data, entry.table().sqlName());
    }
    for (int i = 0; i < isData.size(); i++) {
      hash(link, entry.cells().get(i));
      if (isData.get(i)) {
        hash(data, entry.cells().get(i));
      }
    }
    ByteBuffer readings = ByteBuffer.allocate(16 * entry.readings().size());
    for (ChainEntry.Reading reading : entry.readings()) {
      readings.putLong(reading.channel()).putDouble(reading.value());
    }
    link.update(readings.array());
    data.update(readings.array());
    head = link.digest();
    length++;
    return head;
  }

  /** The digest of the data so far, in hexadecimal. */
  public String dataDigest() {
    try {
      return HexFormat.of().formatHex(((MessageDigest) data.clone()).digest());
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException("this JVM's SHA-256 cannot be copied", e);
    }
  }

  private void hash(MessageDigest digest, @Nullable Object cell) {
    scratch.clear();
    if (cell == null) {
      digest.update((byte) 'N');
    } else if (cell instanceof Double real) {
      digest.update(scratch.put((byte) 'R').putDouble(real).array());
    } else if (cell instanceof Number integer) {
      digest.update(scratch.put((byte) 'I').putLong(integer.longValue()).array());
    } else {
      byte[] text = cell.toString().getBytes(StandardCharsets.UTF_8);
      digest.update(scratch.put((byte) 'T').putLong(text.length).array());
      digest.update(text);
    }
  }
}
