package thermotwin.instruments.store;

import thermotwin.instruments.driver.Identity;

/** An instrument that served a run: {@code logger}, {@code controller} or a further logger. */
public record Instrument(String role, String address, Identity identity) {}
