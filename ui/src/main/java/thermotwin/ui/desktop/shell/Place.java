package thermotwin.ui.desktop.shell;

/** The tabs of the window. Each holds one screen at a time. */
public enum Place {
  START("Start", "fas-home"),
  PLAN("Plan", "fas-clipboard-list"),
  LIVE("Live", "fas-chart-line"),
  RESULTS("Results", "fas-file-signature"),
  REHEARSE("Rehearse", "fas-dice"),
  TRAIN("Train", "fas-graduation-cap");

  final String label;
  final String icon;

  Place(String label, String icon) {
    this.label = label;
    this.icon = icon;
  }
}
