package thermotwin.analysis.logfile;

import thermotwin.analysis.input.InputException;

/** The line of the file on which each row stood. */
final class Places {
  private final String file;

  /** Line minus row, which seldom changes and so takes no room. */
  private final Doubles leads = new Doubles();

  Places(String file) {
    this.file = file;
  }

  void add(long line) {
    leads.add((double) (line - leads.size()));
  }

  int rows() {
    return leads.size();
  }

  long line(int row) {
    return (long) leads.get(row) + row;
  }

  InputException at(int row, String cause) {
    return InputException.at(file, line(row), cause);
  }
}
