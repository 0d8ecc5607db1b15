package thermotwin.ui.cli;

/** Exit statuses. */
final class Exit {
  /** Done, and passed or not assessed. */
  static final int DONE = 0;

  /** Done, but failed or incomplete. */
  static final int NOT_PASSED = 1;

  static final int BAD_INPUT = 2;

  /** An instrument or the disk let us down. */
  static final int FAULT = 3;

  private Exit() {}
}
