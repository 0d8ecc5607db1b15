package thermotwin.analysis.logfile;

import java.io.Closeable;
import java.io.IOException;

/** One pass over a file's rows. */
interface Rows extends Closeable {
  /** Puts the next row in {@code row}; false at the end. */
  boolean next(Row row) throws IOException;
}
