package thermotwin.instruments.store;

import thermotwin.analysis.recording.Unit;

/** A column of a run: its name, where it was wired, and in words how the logger was set for it. */
public record RunChannel(String name, String logger, int number, String sensor, Unit unit) {}
