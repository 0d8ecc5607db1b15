package thermotwin.instruments.internal.fluke.driver;

/** How a look at a Fluke's clock stands to the newest sweep. */
enum Sighting {
  /** The count was the same before and after. */
  STEADY,
  /** The same, and the newest sweep had only just been completed. */
  ARRIVAL,
  /** The newest sweep had only just been completed, and the count was not asked for again. */
  GLIMPSE
}
