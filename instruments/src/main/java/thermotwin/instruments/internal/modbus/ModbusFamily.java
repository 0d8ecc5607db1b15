package thermotwin.instruments.internal.modbus;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import thermotwin.instruments.emulator.internal.EmulatedController;
import thermotwin.instruments.emulator.internal.EmulatedLogger;
import thermotwin.instruments.emulator.internal.FrontEnd;
import thermotwin.instruments.emulator.internal.RecorderInputs;
import thermotwin.instruments.family.internal.Family;
import thermotwin.instruments.internal.driver.Named;
import thermotwin.instruments.internal.driver.Protocol;
import thermotwin.instruments.internal.modbus.driver.ModbusProtocol;
import thermotwin.instruments.internal.modbus.emulator.MappedDevice;
import thermotwin.instruments.registermap.internal.BundledMaps;
import thermotwin.instruments.registermap.internal.RegisterMap;

/** Every unit that has a register map: the bundled ones, or the one that a lab wrote. */
public final class ModbusFamily implements Family {
  private static final FrontEnd FRONT_END = new FrontEnd(0, 7, 2);

  private final Supplier<List<RegisterMap>> maps;

  public ModbusFamily() {
    this(BundledMaps::all);
  }

  private ModbusFamily(Supplier<List<RegisterMap>> maps) {
    this.maps = maps;
  }

  @Override
  public String name() {
    return "modbus";
  }

  @Override
  public Optional<Protocol> protocol() {
    return Optional.of(new ModbusProtocol());
  }

  @Override
  public List<EmulatedLogger> loggers() {
    return maps.get().stream()
        .filter(map -> !map.channels().isEmpty())
        .map(
            map ->
                new EmulatedLogger(
                    map.name(),
                    ModbusProtocol.PORT,
                    false,
                    FRONT_END,
                    (clock, terminals, setUp) ->
                        MappedDevice.recorder(
                            map, clock, new RecorderInputs(clock, terminals, FRONT_END, setUp))))
        .toList();
  }

  @Override
  public List<EmulatedController> controllers() {
    return maps.get().stream()
        .filter(map -> map.loop() != null)
        .map(
            map ->
                new EmulatedController(
                    map.name(),
                    ModbusProtocol.PORT,
                    (clock, loop) -> MappedDevice.controller(map, clock, loop)))
        .toList();
  }

  @Override
  public Optional<Family> describedBy(Named named) {
    return Optional.ofNullable(named.registerMap())
        .map(text -> RegisterMap.parse("the register map", text))
        .map(map -> new ModbusFamily(() -> List.of(map)));
  }
}
