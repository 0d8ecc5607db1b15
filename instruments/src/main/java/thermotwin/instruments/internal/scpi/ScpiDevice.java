package thermotwin.instruments.internal.scpi;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import thermotwin.instruments.emulator.Quirk;
import thermotwin.instruments.internal.device.Device;
import thermotwin.instruments.internal.device.Port;
import thermotwin.instruments.internal.device.Session;

/** An instrument that speaks SCPI: the common commands, to which a model adds its own. */
public final class ScpiDevice implements Device {
  /** What {@code *OPC}, {@code *OPC?} and {@code *WAI} wait for. */
  public interface Operation {
    boolean running();

    /** Whether it has ended; asked again and again while a client waits. */
    boolean awaitEnd();

    /** Goes on, but gives no results until it is started again. */
    void stall();
  }

  private final ScpiDialect dialect;
  private final CommandTable commands = new CommandTable();
  private final Status status;
  private final Set<ScpiSession> sessions = new LinkedHashSet<>();
  private final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
  private boolean heldUp;
  private @Nullable Operation operation;
  private Runnable powerFailure = commands::reset;

  public ScpiDevice(String identity, ScpiDialect dialect) {
    this.dialect = dialect;
    status = new Status(dialect, commands);
    commands.query("*IDN?", call -> identity);
    commands.action("*RST", call -> commands.reset());
    commands.query("*TST?", call -> dialect.integer(0));
    commands.waiting("*OPC?", call -> new Pending(this::awaitOperation, () -> "1"));
    commands.waiting("*WAI", call -> new Pending(this::awaitOperation, () -> null));
  }

  public CommandTable commands() {
    return commands;
  }

  public Status status() {
    return status;
  }

  public void setOperation(Operation operation) {
    this.operation = operation;
  }

  /** Says what a reboot does to the settings, in place of {@code *RST}. */
  public void onReboot(Runnable action) {
    powerFailure = action;
  }

  /** The operation has ended, perhaps between two commands. */
  public void operationEnded() {
    status.idle();
  }

  @Override
  public Session open(Port port) {
    ScpiSession session =
        new ScpiSession(
            this, port, port.serial() ? dialect.serialTerminator() : dialect.lanTerminator());
    sessions.add(session);
    return session;
  }

  @Override
  public void tick() {
    List.copyOf(sessions).forEach(ScpiSession::run);
  }

  @Override
  public void reboot() {
    sessions.forEach(ScpiSession::clear);
    heldUp = false;
    status.powerOn();
    powerFailure.run();
  }

  @Override
  public void stall() {
    if (operation != null) {
      operation.stall();
    }
  }

  @Override
  public void reset() {
    commands.reset();
  }

  @Override
  public void adopt(Quirk quirk) {
    quirks.add(quirk);
  }

  public boolean has(Quirk quirk) {
    return quirks.contains(quirk);
  }

  /** Device clear: frees a unit that waits for a client that has gone. */
  public void clear() {
    heldUp = false;
  }

  boolean isHeldUp() {
    return heldUp;
  }

  /** A client has gone while its query was waiting. */
  void abandoned() {
    heldUp = has(Quirk.WAITS_FOR_ABSENT_CLIENT);
  }

  void commandFinished() {
    if (operation == null || !operation.running()) {
      status.idle();
    }
  }

  void forget(ScpiSession session) {
    sessions.remove(session);
  }

  private boolean awaitOperation() {
    return operation == null || operation.awaitEnd();
  }
}
