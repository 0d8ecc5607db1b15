package thermotwin.analysis.logfile;

/** What the user says that a column of a log is. It overrules whatever the reader would decide. */
public enum ColumnUse {
  /** A temperature sensor in the work zone. */
  TEST,
  /** The equipment's own control or recording sensor. */
  PROCESS,
  /** A sensor of the surroundings. */
  ROOM,
  SET_POINT,
  /** A temperature in this unit, whatever its heading seems to say. */
  CELSIUS,
  FAHRENHEIT,
  KELVIN,
  /** Relative humidity in the work zone. */
  HUMIDITY,
  PRESSURE,
  /** Numbers that are kept, and not judged. */
  OTHER,
  /** Not read at all. */
  IGNORE,
  /** The date or time of each row. */
  TIME,
  /** In a file with one reading a row, the sensor that each is from. */
  CHANNEL
}
