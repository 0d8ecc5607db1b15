package thermotwin.ui.cli;

import java.util.Iterator;
import thermotwin.instruments.rack.Models;
import thermotwin.scenarios.internal.service.Catalogue;

/** The names that shell completion offers. They are looked up only for the script. */
final class Completions {
  private Completions() {}

  static final class Methods implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Catalogue.methods().iterator();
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
