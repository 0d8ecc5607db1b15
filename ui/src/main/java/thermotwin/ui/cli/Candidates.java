package thermotwin.ui.cli;

import java.util.Iterator;
import thermotwin.analysis.method.internal.MethodProviders;
import thermotwin.instruments.rack.Models;

/** The names that shell completion offers. They are looked up only for the script. */
final class Candidates {
  private Candidates() {}

  static final class Methods implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return MethodProviders.ALL.names().iterator();
    }
  }

  static final class Loggers implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Models.loggers().iterator();
    }
  }

  static final class Controllers implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Models.controllers().iterator();
    }
  }
}
