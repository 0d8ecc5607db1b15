package thermotwin.analysis.logfile.internal.certificate;

import java.util.regex.Pattern;
import thermotwin.analysis.logfile.internal.cells.HeadingWords;

/** What a heading in a certificate's table stands for. The first that matches decides. */
enum CertificateColumn {
  UNCERTAINTY("uncertaint\\w*|unc|\\w*unsicherheit|incertitude|incertidumbre|expanded|^m?u"),
  LIMIT(
      "tolerance|limits?|permissible|allow\\w*|mpe|max(imum)?|toleranz|specs?|specifi\\w*|emf|mv|ohms?|resistance|date|due|coverage|result|status"
          + "|(standard|std?) ?(dev(iation)?|error)|standardabweichung|ecart type"),
  CORRECTION("corrections?|corr|cf|korrekt(ion|ur)\\w*|correccion(es)?|correzion[ei]|correcties?"),
  ERROR(
      "errors?|err|deviations?|dev|departures?|\\w*abweichung(en)?|fehler|erreurs?|ecarts?|error(e|es|i)"),
  /** A difference whose sign the heading does not give. */
  UNSIGNED("offsets?|diff(erence)?|delta|bias|differenz"),
  NOMINAL("nominal|set ?point|(test|cal\\w*) (point|temp\\w*)|target|soll\\w*"),
  REFERENCE(
      "ref(erence)?|standard|std|true|actual|applied|referenz\\w*|normal|etalon|(richtiger|korrekter|wahrer) wert"),
  INDICATED(
      "indicat\\w*|readings?|measured|display\\w*|uut|dut|observed|anzeige\\w*|messwert|istwert|as (found|left)"),
  TEMPERATURE("temp\\w*|\\w*temperatur\\w*|^t$|^(deg )?[cfk]$|celsius|fahrenheit"),
  SENSOR(
      "sensors?|channels?|chan|ch|serial|probes?|tc|thermocouple|id|name|reel|kanal|canal|voie|fu?e?hler|sonde"),
  /** Headed by no more than a channel's name. */
  UNNAMED("(?!)"),
  NONE("");

  private final Pattern words;

  CertificateColumn(String words) {
    this.words = Pattern.compile("(?:^| )(?:" + words + ")(?: |$)");
  }

  static CertificateColumn of(String heading) {
    CertificateColumn kind = named(heading);
    // "Reference - reading" is a difference, whatever it is called.
    return kind.isTemperature() && SignWording.inHeading(heading).size() == 1 ? UNSIGNED : kind;
  }

  /** By its words alone. */
  static CertificateColumn named(String text) {
    String words = HeadingWords.plain(text);
    for (CertificateColumn kind : values()) {
      if (!words.isEmpty() && kind.words.matcher(words).find()) {
        return kind;
      }
    }
    return NONE;
  }

  boolean isTemperature() {
    return this == NOMINAL || this == REFERENCE || this == TEMPERATURE || this == INDICATED;
  }

  /** Whether it says something of the sensor: a difference, or its reading. */
  boolean isResult() {
    return isDifference() || this == INDICATED || this == UNNAMED;
  }

  boolean isDifference() {
    return this == CORRECTION || this == ERROR || this == UNSIGNED;
  }
}
