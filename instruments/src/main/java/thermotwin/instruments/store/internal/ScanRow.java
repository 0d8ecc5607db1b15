package thermotwin.instruments.store.internal;

import thermotwin.analysis.recording.Series;

/** A scan: one value for each of the run's channels, NaN where there is no measurement. */
public record ScanRow(double timeS, Series values) {}
