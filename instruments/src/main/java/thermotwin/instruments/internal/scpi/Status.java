package thermotwin.instruments.internal.scpi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** The error queue and the status registers of IEEE 488.2 and SCPI, with their commands. */
public final class Status {
  private static final int OPERATION_COMPLETE = 1;
  private static final int POWER_ON = 128;

  private final ScpiDialect dialect;
  private final CommandTable commands;
  private final Deque<ScpiError> errors = new ArrayDeque<>();
  private final Register standard = new Register();
  private final Map<Integer, Register> registersBySummaryBit = new HashMap<>();
  private final Register operation;
  private final Register questionable;
  private Consumer<String> watcher = query -> {};
  private int serviceEnable;
  private boolean completionWanted;

  Status(ScpiDialect dialect, CommandTable commands) {
    this.dialect = dialect;
    this.commands = commands;
    operation = addRegister("OPERation", 128);
    questionable = addRegister("QUEStionable", 8);
    standard.signal(POWER_ON);
    Syntax<Integer> mask = Syntax.integer(0, 255, dialect);
    commands.action("*CLS", call -> clear());
    commands.setting("*ESE", mask, standard::enable, standard::setEnable);
    commands.setting("*SRE", mask, () -> serviceEnable, bits -> serviceEnable = bits & ~64);
    commands.action("*OPC", call -> completionWanted = true);
    watched("*ESR?", standard::takeEvents);
    watched("*STB?", () -> statusByte(false));
    commands.query("SYSTem:ERRor[:NEXT]?", call -> nextError());
    commands.action("STATus:PRESet", call -> preset());
  }

  /** Adds the commands of {@code STATus:name}, summarised in a bit of the status byte. */
  public Register addRegister(String name, int summaryBit) {
    Register register = new Register();
    registersBySummaryBit.put(summaryBit, register);
    watched("STATus:" + name + "[:EVENt]?", register::takeEvents);
    watched("STATus:" + name + ":CONDition?", register::condition);
    commands.setting(
        "STATus:" + name + ":ENABle",
        Syntax.integer(0, 65_535, dialect),
        register::enable,
        register::setEnable);
    return register;
  }

  public Register operation() {
    return operation;
  }

  public Register questionable() {
    return questionable;
  }

  /** Tells of each status query before it is answered, since a client may be waiting on it. */
  public void onQuery(Consumer<String> watcher) {
    this.watcher = watcher;
  }

  /** Queues an error. In a full queue the last entry becomes "queue overflow". */
  public void raise(ScpiError error) {
    standard.signal(own(error).eventBit());
    if (errors.size() == dialect.errorQueueLength()) {
      errors.removeLast();
      errors.add(own(ScpiError.QUEUE_OVERFLOW));
    } else {
      errors.add(own(error));
    }
  }

  public String nextError() {
    return dialect.describe(errors.isEmpty() ? ScpiError.NONE : errors.remove());
  }

  public int errorCount() {
    return errors.size();
  }

  public void clearErrors() {
    errors.clear();
  }

  /** The status byte, as read outside the command stream. */
  public int serialPoll(boolean replyWaiting) {
    watcher.accept("*STB?");
    return statusByte(replyWaiting);
  }

  public void clear() {
    errors.clear();
    standard.takeEvents();
    registersBySummaryBit.values().forEach(Register::takeEvents);
    completionWanted = false;
  }

  /** No operation is under way: answers an earlier {@code *OPC}. */
  void idle() {
    if (completionWanted) {
      standard.signal(OPERATION_COMPLETE);
      completionWanted = false;
    }
  }

  void powerOn() {
    registersBySummaryBit.values().forEach(register -> register.set(~0, false));
    clear();
    preset();
    serviceEnable = 0;
    standard.setEnable(0);
    standard.signal(POWER_ON);
  }

  private void preset() {
    registersBySummaryBit.values().forEach(register -> register.setEnable(0));
  }

  private int statusByte(boolean replyWaiting) {
    int bits = (errors.isEmpty() ? 0 : 4) | (replyWaiting ? 16 : 0) | (standard.summary() ? 32 : 0);
    for (Map.Entry<Integer, Register> entry : registersBySummaryBit.entrySet()) {
      bits |= entry.getValue().summary() ? entry.getKey() : 0;
    }
    return (bits & serviceEnable) == 0 ? bits : bits | 64;
  }

  private void watched(String query, IntSupplier value) {
    commands.query(
        query,
        call -> {
          watcher.accept(query);
          return dialect.integer(value.getAsInt());
        });
  }

  private ScpiError own(ScpiError error) {
    return dialect.ownErrors().getOrDefault(error, error);
  }
}
