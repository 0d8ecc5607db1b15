package thermotwin.scenarios.internal.service;

import java.util.Optional;
import thermotwin.analysis.input.InputError;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.internal.PlanParts;
import thermotwin.analysis.method.Methods;
import thermotwin.analysis.plan.Instrument;
import thermotwin.analysis.plan.Plan;
import thermotwin.instruments.transport.internal.Address;
import thermotwin.scenarios.survey.internal.Requests;

/**
 * Checks a plan before any instrument is touched. Each refusal is an {@link InputException} that
 * starts with the key at fault.
 */
public final class Readiness {
  private Readiness() {}

  /** Refuses a plan that its method could not assess, or that has an unreadable address. */
  public static void toAssess(Plan plan) {
    plan.instruments()
        .forEach(
            (role, instrument) -> {
              try {
                Optional.ofNullable(instrument.address()).ifPresent(Address::parse);
              } catch (InputException e) {
                throw InputError.from(e).under("instruments." + role + ".address").exception(e);
              }
            });
    Methods.of(plan).check(plan);
  }

  /** Also refuses a plan whose channels cannot be scanned. */
  public static void toScan(Plan plan) {
    toAssess(plan);
    Requests.channels(plan);
  }

  /** Also refuses a plan that does not say where each of its loggers is. */
  public static void toConnect(Plan plan) {
    toScan(plan);
    for (String role : PlanParts.loggerRoles(plan)) {
      if (!hasAddress(plan, role)) {
        throw InputError.ofKey(
                "instruments." + role + ".address", "missing-value", "is needed to start a survey")
            .exception();
      }
    }
  }

  public static boolean hasAddress(Plan plan, String role) {
    return Optional.ofNullable(plan.instruments().get(role)).map(Instrument::address).isPresent();
  }
}
