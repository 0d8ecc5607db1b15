package thermotwin.instruments.store.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import thermotwin.analysis.input.InputError;

/** Keeps a run to one writer. The system releases the lock of a process that dies. */
final class RunLock implements AutoCloseable {
  /** On POSIX, closing a second channel to a file would release this process's own lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private RunLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Whether this process is writing the run in a folder. */
  static boolean isHeldHere(Path folder) throws IOException {
    return HELD.contains(lockOf(folder));
  }

  private static Path lockOf(Path folder) throws IOException {
    return folder.toRealPath().resolve("run.lock");
  }

  static RunLock take(Path folder) throws IOException {
    Path file = lockOf(folder);
    if (HELD.add(file)) {
      try {
        FileChannel channel =
            FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() != null) {
          return new RunLock(file, channel);
        }
        channel.close();
      } catch (IOException e) {
        HELD.remove(file);
        throw e;
      }
      HELD.remove(file);
    }
    throw InputError.of("run-in-use", "another survey is writing this run").in(folder).exception();
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
    } finally {
      HELD.remove(file);
    }
  }
}
