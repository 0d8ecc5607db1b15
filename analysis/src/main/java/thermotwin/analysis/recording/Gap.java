package thermotwin.analysis.recording;

/** Scans known to be lost strictly between two scan times (s), and why. */
public record Gap(double fromS, double toS, String cause) {}
