package thermotwin.ui.desktop.shell;

/** The tabs of the window. Each holds one screen at a time. */
public enum WindowTab {
  START(1, "Start", "fas-home"),
  PLAN(2, "Plan", "fas-clipboard-list"),
  LIVE(3, "Live", "fas-chart-line"),
  RESULTS(4, "Results", "fas-file-signature"),
  REHEARSE(5, "Rehearse", "fas-dice"),
  TRAIN(6, "Train", "fas-graduation-cap");

  /** Of its shortcut. */
  final int digit;

  final String label;
  final String icon;

  WindowTab(int digit, String label, String icon) {
    this.digit = digit;
    this.label = label;
    this.icon = icon;
  }
}
