package thermotwin.instruments.internal.acquisition;

import java.util.List;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.instruments.store.RunInstrument;
import thermotwin.instruments.store.StoredRun;
import thermotwin.instruments.transport.Identity;

/**
 * A run is continued only with the plan and the instruments that began it. Addresses may change.
 */
final class Resumption {
  private Resumption() {}

  static void checkPlan(Request request, StoredRun stored) {
    if (stored.complete()) {
      throw refusal(request, "it is complete; 'analyze' writes its report again");
    }
    if (!stored.plan().equals(request.plan())
        || !stored.channels().equals(request.channels())
        || stored.intervalS() != request.intervalS()) {
      throw refusal(request, "it was begun with a different plan");
    }
  }

  static void checkInstruments(Request request, StoredRun stored, List<RunInstrument> found) {
    for (RunInstrument now : found) {
      for (RunInstrument before : stored.instruments()) {
        Identity expected = before.identity();
        if (before.role().equals(now.role()) && !expected.equals(now.identity())) {
          throw refusal(
              request,
              "its "
                  + now.role()
                  + " was "
                  + expected
                  + ", and "
                  + now.address()
                  + " is "
                  + now.identity());
        }
      }
    }
  }

  private static InputException refusal(Request request, String reason) {
    return InputError.of(
            "cannot-resume",
            "the run in {folder} cannot be resumed: {reason}",
            request.folder(),
            reason)
        .exception();
  }
}
