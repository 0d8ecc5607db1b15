package thermotwin.instruments.internal.modbus.driver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import thermotwin.analysis.internal.Names;
import thermotwin.analysis.recording.Unit;
import thermotwin.analysis.thermometry.TemperatureUnit;
import thermotwin.instruments.internal.driver.Agreement;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.ControllerDriver;
import thermotwin.instruments.internal.driver.Recorder;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.registermap.internal.Measurand;
import thermotwin.instruments.registermap.internal.RegisterMap;
import thermotwin.instruments.registermap.internal.UnitSource;
import thermotwin.instruments.transport.InstrumentException;
import thermotwin.instruments.transport.internal.Link;

/**
 * The channels of a mapped unit. Their units are read with every scan, since a panel can change
 * them.
 */
final class MappedRecorder implements Recorder {
  private static final double ABSOLUTE_ZERO_C = TemperatureUnit.K.toCelsius(0);

  private final Link link;
  private final RegisterMap map;
  private final MappedValues values;
  private final ScanSetup setup;

  MappedRecorder(Link link, RegisterMap map, MappedValues values, ScanSetup setup) {
    this.link = link;
    this.map = map;
    this.values = values;
    this.setup = setup;
  }

  @Override
  public void checkSetUp() {
    List<Measurand> channels = channels();
    for (int i = 0; i < channels.size(); i++) {
      UnitSource source = map.unitOf(channels.get(i));
      ChannelFunction sensor = setup.inputs().get(i).sensor();
      if (sensor.unit() != Unit.CELSIUS) {
        throw new InstrumentException(
            link + " gives only temperatures, not " + sensor + " on " + setup.number(i));
      } else if (values.unit(source).or(() -> values.unit(source)).isEmpty()) {
        throw new InstrumentException(
            link
                + " does not say that channel "
                + setup.number(i)
                + " is in °C, °F or K; set its unit at the panel");
      }
    }
  }

  @Override
  public List<String> inventory() {
    return channels().stream()
        .map(
            channel ->
                "channel "
                    + channel.number()
                    + " of "
                    + map.channels().size()
                    + " is in "
                    + values
                        .unit(map.unitOf(channel))
                        .map(TemperatureUnit::symbol)
                        .orElse("no unit of temperature"))
        .toList();
  }

  @Override
  public double[] read() {
    return values.isChecked() ? readOnce() : Agreement.of(this::readOnce);
  }

  /** A status is read before and after its value, or a sensor that comes and goes could slip by. */
  private double[] readOnce() {
    List<Measurand> channels = channels();
    Map<UnitSource, Optional<TemperatureUnit>> units = new HashMap<>();
    List<Boolean> goodBefore = channels.stream().map(this::isGood).toList();
    double[] numbers = values.read(channels);
    for (int i = 0; i < numbers.length; i++) {
      Optional<TemperatureUnit> unit =
          units.computeIfAbsent(map.unitOf(channels.get(i)), values::unit);
      double celsius =
          unit.isPresent() ? ControllerDriver.celsius(numbers[i], unit.get()) : Double.NaN;
      numbers[i] =
          goodBefore.get(i) && isGood(channels.get(i)) && celsius >= ABSOLUTE_ZERO_C
              ? celsius
              : Double.NaN;
    }
    return numbers;
  }

  private boolean isGood(Measurand channel) {
    return values.isGood(channel).orElse(false);
  }

  private List<Measurand> channels() {
    List<Measurand> channels = new ArrayList<>();
    for (ScanSetup.Input input : setup.inputs()) {
      Measurand channel =
          map.channel(input.number())
              .orElseThrow(
                  () ->
                      new InstrumentException(
                          link
                              + " has no channel "
                              + input.number()
                              + "; those of "
                              + map.name()
                              + " are "
                              + Names.list(
                                  map.channels().stream()
                                      .map(each -> String.valueOf(each.number()))
                                      .toList())));
      if (channels.contains(channel)) {
        throw new InstrumentException(
            "channels "
                + setup.number(channels.indexOf(channel))
                + " and "
                + input.number()
                + " are both input "
                + channel.number()
                + " of "
                + link);
      }
      channels.add(channel);
    }
    return channels;
  }
}
