package thermotwin.instruments.rack;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import thermotwin.instruments.internal.device.Device;

/** A link that does to each reply what its source of faults draws, and keeps replies in order. */
final class FaultyLink implements ClientLink {
  private static final long SPLIT_GAP_MS = 2;
  private static final int MAX_HELD_BYTES = 1 << 20;

  private record Step(long afterMs, int bytes, Runnable action) {}

  private final ClientLink link;
  private final FaultSource faults;
  private final Vertx vertx;
  private final Runnable reboot;
  private final Device device;
  private final Deque<Step> held = new ArrayDeque<>();
  private long heldBytes;

  FaultyLink(ClientLink link, FaultSource faults, Vertx vertx, Device device, Runnable reboot) {
    this.device = device;
    this.link = link;
    this.faults = faults;
    this.vertx = vertx;
    this.reboot = reboot;
  }

  @Override
  public void send(byte[] reply) {
    LinkFaults.Kind fault = faults.draw();
    if (fault == null) {
      send(0, reply);
      return;
    }
    SplittableRandom random = faults.details();
    switch (fault) {
      case DELAY -> send(faults.delayMs(), reply);
      case SPLIT -> sendInPieces(reply, random);
      case GARBAGE -> send(0, garbled(reply, random));
      case DISCONNECT -> {
        send(0, Arrays.copyOf(reply, random.nextInt(reply.length)));
        schedule(new Step(0, 0, link::disconnect));
      }
      // Not at once: the instrument is in the middle of a command.
      case REBOOT -> schedule(new Step(1, 0, reboot));
      case LOST_BYTE -> send(0, without(reply, random.nextInt(reply.length)));
      case SILENCE -> {}
      case STALL, RESET -> {
        schedule(new Step(1, 0, fault == LinkFaults.Kind.STALL ? device::stall : device::reset));
        send(0, reply);
      }
    }
  }

  @Override
  public boolean serial() {
    return link.serial();
  }

  @Override
  public boolean congested() {
    return link.congested() || heldBytes > MAX_HELD_BYTES;
  }

  @Override
  public void disconnect() {
    link.disconnect();
  }

  boolean holding() {
    return !held.isEmpty();
  }

  private static byte[] without(byte[] reply, int at) {
    byte[] rest = Arrays.copyOf(reply, reply.length - 1);
    System.arraycopy(reply, at + 1, rest, at, rest.length - at);
    return rest;
  }

  private void sendInPieces(byte[] reply, SplittableRandom random) {
    int start = 0;
    for (int cuts = random.nextInt(1, 4); cuts > 0 && start < reply.length - 1; cuts--) {
      int end = random.nextInt(start + 1, reply.length);
      send(start == 0 ? 0 : SPLIT_GAP_MS, Arrays.copyOfRange(reply, start, end));
      start = end;
    }
    send(SPLIT_GAP_MS, Arrays.copyOfRange(reply, start, reply.length));
  }

  /** Noise is never ASCII: a digit turned into another could be caught by no client at all. */
  private static byte[] garbled(byte[] reply, SplittableRandom random) {
    byte[] noise = new byte[random.nextInt(1, 9)];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (byte) random.nextInt(0xa1, 0x100);
    }
    Buffer garbled = Buffer.buffer(noise);
    return switch (random.nextInt(3)) {
      case 0 -> garbled.appendBytes(reply).getBytes();
      case 1 -> garbled.appendByte((byte) '\n').appendBytes(reply).getBytes();
      default -> {
        byte[] copy = reply.clone();
        int at = random.nextInt(reply.length);
        System.arraycopy(noise, 0, copy, at, Math.min(noise.length, reply.length - at));
        yield copy;
      }
    };
  }

  private void send(long afterMs, byte[] bytes) {
    if (afterMs == 0 && held.isEmpty()) {
      link.send(bytes);
    } else if (heldBytes > 2 * MAX_HELD_BYTES) {
      link.disconnect();
    } else {
      schedule(new Step(afterMs, bytes.length, () -> link.send(bytes)));
    }
  }

  private void schedule(Step step) {
    held.add(step);
    heldBytes += step.bytes;
    if (held.size() == 1) {
      proceed();
    }
  }

  private void proceed() {
    while (!held.isEmpty() && held.element().afterMs == 0) {
      runFirst();
    }
    if (!held.isEmpty()) {
      vertx.setTimer(
          held.element().afterMs,
          id -> {
            runFirst();
            proceed();
          });
    }
  }

  /** The step stays in the queue while it runs, so that a reply it provokes goes behind it. */
  private void runFirst() {
    held.element().action.run();
    heldBytes -= held.remove().bytes;
  }
}
