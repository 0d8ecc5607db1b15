package thermotwin.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Optional;
import thermotwin.analysis.finding.Vocabulary;
import thermotwin.analysis.input.InputException;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.scenarios.internal.service.UserFiles;

/** A fault as the user should read it. */
public final class FaultWords {
  private FaultWords() {}

  /** Empty for one that nobody foresaw, which is a mistake in the program. */
  public static Optional<String> foreseen(Throwable fault, Vocabulary vocabulary) {
    Throwable cause = fault instanceof UncheckedIOException ? fault.getCause() : fault;
    if (fault instanceof InputException input) {
      // A key on a line of a file is called as it stands there.
      boolean inFile =
          input.error().places().stream()
              .anyMatch(place -> place.file() != null && place.key() != null);
      return Optional.of(input.error().text(inFile ? Vocabulary.FILES : vocabulary));
    } else if (fault instanceof InstrumentException) {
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
