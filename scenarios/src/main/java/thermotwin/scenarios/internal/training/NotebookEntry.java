package thermotwin.scenarios.internal.training;

/** An action or a warning, in seconds since the equipment was last switched on. */
public record NotebookEntry(double timeS, String text) {}
