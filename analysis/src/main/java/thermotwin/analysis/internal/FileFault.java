package thermotwin.analysis.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import thermotwin.analysis.input.InputError;

/** Words for file errors, whose own message is often just the path. */
public final class FileFault {
  private FileFault() {}

  /** For a file that the user named. */
  public static InputError error(Object file, IOException fault) {
    return InputError.of(
            fault instanceof NoSuchFileException ? "no-such-file" : "file-unusable",
            "{reason}",
            describe(fault))
        .in(file);
  }

  public static String describe(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (fault instanceof AccessDeniedException) {
      return "permission denied";
    } else if (fault instanceof FileAlreadyExistsException
        || fault instanceof NotDirectoryException) {
      return "a file is in the way";
    } else if (fault instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return String.valueOf(fault.getMessage());
  }
}
