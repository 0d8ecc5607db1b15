package thermotwin.scenarios.internal.lab;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import thermotwin.scenarios.internal.Disk;

/** Lets one thread of one process at a time work in a folder. A process that dies lets go. */
final class FolderLock {
  interface Work<T> {
    T run() throws IOException;
  }

  private FolderLock() {}

  /** Synchronised, since a file lock is held for a whole process. */
  static synchronized <T> T holding(Path folder, Work<T> work) {
    try (FileChannel file =
            FileChannel.open(
                Files.createDirectories(folder).resolve(".lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        FileLock unused = file.lock()) {
      return work.run();
    } catch (IOException e) {
      throw Disk.fault(folder, e);
    }
  }
}
