package thermotwin.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Optional;
import thermotwin.analysis.input.InputException;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.scenarios.internal.service.UserFiles;

/** A fault as the user should read it. */
public final class FaultWords {
  private FaultWords() {}

  /** Empty for one that nobody foresaw, which is a mistake in the program. */
  public static Optional<String> foreseen(Throwable fault) {
    Throwable cause = fault instanceof UncheckedIOException ? fault.getCause() : fault;
    if (fault instanceof InputException || fault instanceof InstrumentException) {
      return Optional.of(String.valueOf(fault.getMessage()));
    } else if (fault instanceof OutOfMemoryError) {
      return Optional.of("out of memory; give Java more with JAVA_OPTS=-Xmx2g");
    } else if (cause instanceof IOException io) {
      String file = io instanceof FileSystemException system ? system.getFile() + ": " : "";
      return Optional.of(file + UserFiles.describe(io));
    }
    return Optional.empty();
  }
}
