package thermotwin.analysis.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import thermotwin.analysis.finding.Message;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.internal.FileFault;

/** Reads a small text file whole. */
public final class TextFile {
  public static final int MAX_BYTES = 1 << 20;

  private TextFile() {}

  /** The file's text, whatever encoding it was saved in. */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw InputError.of("past-limit", "larger than the limit of 1 MiB for this kind of file")
            .in(file)
            .exception();
      }
      return TextEncoding.detect(bytes).decode(bytes);
    } catch (IOException e) {
      throw InputError.of("file-unreadable", Message.verbatim(FileFault.describe(e)))
          .in(file)
          .exception(e);
    }
  }
}
