package thermotwin.instruments.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import thermotwin.analysis.input.InputException;
import thermotwin.analysis.recording.Gap;
import thermotwin.analysis.recording.Series;
import thermotwin.analysis.recording.Unit;
import thermotwin.instruments.internal.driver.ChannelFunction;
import thermotwin.instruments.internal.driver.RawSweep;
import thermotwin.instruments.internal.driver.ScanSetup;
import thermotwin.instruments.store.internal.Database;
import thermotwin.instruments.store.internal.RunWriter;
import thermotwin.instruments.store.internal.Runs;
import thermotwin.instruments.transport.Identity;
import thermotwin.instruments.transport.Traffic;

class RunFileTest {
  private static final String AWKWARD = "'); DROP TABLE sweep; -- \0 °C \uD83D\uDD25";
  private static final String PYTHON = "/usr/bin/python3";
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2026-05-04T09:00:00Z"), ZoneOffset.ofHours(2));
  private static final ScanSetup SETUP =
      new ScanSetup(
          List.of(
              new ScanSetup.Input(101, new ChannelFunction.Volts()),
              new ScanSetup.Input(102, new ChannelFunction.Volts())),
          10,
          1);

  @TempDir Path folder;

  private static RunWriter begin(Path folder, Clock clock) {
    List<RunChannel> channels =
        List.of(
            new RunChannel(AWKWARD, "logger", 102, "volts", Unit.VOLT),
            new RunChannel("A", "logger", 101, "volts", Unit.VOLT));
    RunWriter run = RunWriter.create(folder, AWKWARD, channels, 10, false, clock);
    run.instrument(
        new RunInstrument(
            "logger", "host:" + clock.millis(), new Identity("HP", "34970A", "0", "13")));
    run.scanStarted("logger", 0, LocalDateTime.of(2004, 1, 1, 0, 0), "");
    return run;
  }

  private static void sweep(RunWriter run, double timeS, Gap gap, double... raw) {
    run.sweep(
        "logger", SETUP, timeS, new RawSweep(timeS, 0, Series.of(raw), false, "", 0, ""), gap);
  }

  private static void write(Path folder, Clock clock) {
    try (RunWriter run = begin(folder, clock)) {
      run.traffic(clock.instant(), new Traffic("logger", Traffic.Direction.SENT, "INIT"));
      sweep(run, 0, null, -0.0, 0.1 + 0.2);
      run.controller(20.5, Double.NaN, false);
      sweep(run, 10, null, 25, 9.9e37);
      run.event(Event.Kind.NOTE, AWKWARD + "\ud800");
      sweep(run, 40, new Gap(10, 40, "cut"), 26, -9.9e37);
      run.event(Event.Kind.COMPLETED, "");
    }
  }

  private void edit(String script) throws SQLException {
    try (Connection db = Database.open(folder.resolve(RunFile.NAME), false)) {
      for (String sql : script.split(";", -1)) {
        String[] words = sql.strip().replace("FROM ", "").split(" ", -1);
        if (words[0].matches("UPDATE|DELETE")) {
          Database.execute(db, "DROP TRIGGER IF EXISTS " + words[1] + "_no_" + words[0]);
        }
        Database.execute(db, sql);
      }
    }
  }

  @Test
  void whatIsWrittenComesBack() {
    Path odd = folder.resolve("Ofen #3 50% ü");
    write(odd, CLOCK);
    StoredRun run = RunFile.read(odd);

    assertThat(odd.toFile().list()).containsExactly(RunFile.NAME);
    assertThat(run.plan()).isEqualTo(AWKWARD);
    assertThat(run.recording().channels().get(0).name()).isEqualTo(AWKWARD);
    assertThat(run.recording().channels().get(0).values())
        .isEqualTo(Series.of(0.1 + 0.2, Double.NaN, Double.NaN));
    assertThat(run.recording().channels().get(1).values()).isEqualTo(Series.of(0, 25, 26));
    assertThat(run.recording().gaps()).containsExactly(new Gap(10, 40, "cut"));
    assertThat(run.recording().start())
        .as("the computer's date, not a real logger's")
        .isEqualTo("2026-05-04T11:00");
    assertThat(run.controllerDisplayC()).isEqualTo(Series.of(20.5, Double.NaN, Double.NaN));
    assertThat(run.events().get(0).timeS()).isEqualTo(10);
    assertThat(run.complete()).isTrue();
  }

  @Test
  void theDigestDependsOnTheDataAndNotOnWhenOrWhereItWasTaken() {
    write(folder.resolve("a"), CLOCK);
    write(folder.resolve("b"), Clock.systemUTC());
    try (RunWriter other = begin(folder.resolve("c"), CLOCK)) {
      sweep(other, 0, null, 0, 0.3);
    }
    assertThat(RunFile.read(folder.resolve("a")).digest())
        .isEqualTo(RunFile.read(folder.resolve("b")).digest())
        .isNotEqualTo(RunFile.read(folder.resolve("c")).digest());
  }

  @Test
  void aSweepCanBeReadAtOnceButOnlyOneSurveyWrites() {
    try (RunWriter run = begin(folder, CLOCK)) {
      sweep(run, 0, null, 1, 2);
      assertThat(RunFile.read(folder).recording().scans()).isEqualTo(1);
      assertThatThrownBy(() -> RunWriter.reopen(folder, false, CLOCK))
          .hasMessageContaining("another survey is writing");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      UPDATE reading SET value = 25.000000001 WHERE value = 25    | the scan at 10 s
      UPDATE reading SET value = '25 C' WHERE value = 25          | the scan at 10 s
      DELETE FROM reading WHERE value = 26                        | the scan at 40 s
      INSERT INTO reading VALUES (999, 101, 1)                    | belong to no sweep
      UPDATE sweep SET time_s = 20 WHERE time_s = 40              | edited
      DELETE FROM sweep WHERE time_s = 10                         | after the scan at 0 s
      DELETE FROM gap                                             | removed
      DELETE FROM event WHERE kind = 'completed'; DELETE FROM sweep WHERE time_s = 40 | after the scan at 10 s
      UPDATE run SET plan = 'tolerance: 99'                       | table run
      UPDATE instrument SET firmware = '14'                       | table instrument
      UPDATE controller SET display_c = NULL                      | table controller
      UPDATE traffic SET lines = ''                               | table traffic
      DROP TABLE reading                                          | damaged
      """)
  void anAlterationIsFoundAndTheRunRefused(String sql, String problem) throws SQLException {
    write(folder, CLOCK);
    assertThat(RunFile.verify(folder).problems()).isEmpty();
    edit(sql);
    assertThat(RunFile.verify(folder).problems()).singleElement().asString().contains(problem);
    assertThatThrownBy(() -> RunFile.read(folder)).isInstanceOf(InputException.class);
  }

  @Test
  void aSlipInAnSqlToolIsStopped() throws SQLException {
    write(folder, CLOCK);
    try (Connection db = Database.open(folder.resolve(RunFile.NAME), false)) {
      assertThatThrownBy(() -> Database.execute(db, "DELETE FROM reading"))
          .hasMessageContaining("append-only");
    }
  }

  @Test
  void derivedFilesAreCheckedAgainstTheirLatestRecord() throws IOException {
    write(folder, CLOCK);
    String digest = RunFile.read(folder).digest();
    for (String text : List.of("first", "second")) {
      Files.writeString(folder.resolve("readings.csv"), text);
      Runs.recordOutputs(folder, List.of("readings.csv"));
    }
    assertThat(RunFile.verify(folder).files()).containsExactly("readings.csv");
    assertThat(RunFile.read(folder).digest()).isEqualTo(digest);
    Files.writeString(folder.resolve("readings.csv"), "first");
    assertThat(RunFile.verify(folder).problems())
        .containsExactly("readings.csv has been changed since it was written");
    Files.delete(folder.resolve("readings.csv"));
    assertThat(RunFile.verify(folder).missing()).containsExactly("readings.csv");
  }

  @Test
  void aNewerFormatAndAnExistingRunAreLeftUntouched() throws Exception {
    write(folder, CLOCK);
    edit("PRAGMA user_version = 2");
    byte[] before = Files.readAllBytes(folder.resolve(RunFile.NAME));

    assertThatThrownBy(() -> RunFile.read(folder)).hasMessageContaining("has format 2");
    assertThatThrownBy(() -> RunWriter.reopen(folder, false, CLOCK))
        .hasMessageContaining("has format 2");
    assertThatThrownBy(() -> begin(folder, CLOCK)).hasMessageContaining("never overwritten");
    assertThat(folder.resolve(RunFile.NAME)).hasBinaryContent(before);
    assertThat(folder.toFile().list()).containsExactly(RunFile.NAME);
  }

  @Test
  void anotherKindOfFileIsNamedAsSuch() throws IOException {
    Path file = Files.writeString(folder.resolve("x.db"), "time,a\n".repeat(50));
    assertThatThrownBy(() -> RunFile.verify(file))
        .hasMessageEndingWith("is not a Thermotwin run file");
  }

  /** The last connection to close deletes the log, so the survey's own must stay known. */
  @Test
  void readingALiveRunDoesNotLetAnotherProgramDeleteItsLog(@TempDir Path afterCrash)
      throws Exception {
    assumeTrue(Files.isExecutable(Path.of(PYTHON)), "Python is needed");
    try (RunWriter run = begin(folder, CLOCK)) {
      sweep(run, 0, null, 1, 2);
      RunFile.read(folder);
      String look =
          "import sqlite3; db = sqlite3.connect('run.db'); db.execute('SELECT 1 FROM sweep').fetchall(); db.close()";
      assertThat(
              new ProcessBuilder(PYTHON, "-c", look).directory(folder.toFile()).start().waitFor())
          .isZero();
      sweep(run, 10, null, 3, 4);

      for (String name : List.of("run.db", "run.db-wal")) {
        if (Files.exists(folder.resolve(name))) {
          Files.copy(folder.resolve(name), afterCrash.resolve(name));
        }
      }
    }

    assertThat(RunFile.read(afterCrash).recording().scans()).isEqualTo(2);
  }

  @Test
  void inASyncedFolderTheFileAloneHoldsEveryScanAtAnyTime(@TempDir Path copy) throws IOException {
    Path synced = folder.resolve("OneDrive - Lab").resolve("furnace-3");
    try (RunWriter run = begin(synced, CLOCK)) {
      sweep(run, 0, null, 1, 2);
      sweep(run, 10, null, 3, 4);

      assertThat(run.storage().caution()).isPresent();
      assertThat(RunFile.read(synced).recording().scans()).isEqualTo(2);
      Files.copy(synced.resolve("run.db"), copy.resolve("run.db"));
    }

    assertThat(RunFile.read(copy).recording().scans()).isEqualTo(2);
    assertThat(synced.toFile().list()).containsExactly("run.db");
  }

  @Test
  void aCommitThatACrashCutShortIsUndone(@TempDir Path afterCrash) throws Exception {
    write(folder, CLOCK);
    String digest = RunFile.read(folder).digest();
    try (Connection db = Database.open(folder.resolve("run.db"), false)) {
      Database.execute(
          db, "PRAGMA cache_size = 1"); // So that pages reach the file before a commit.
      Database.execute(db, "BEGIN");
      Database.execute(db, "INSERT INTO traffic VALUES (9999, x'00', zeroblob(1000000))");
      for (String name : List.of("run.db", "run.db-journal")) {
        Files.copy(folder.resolve(name), afterCrash.resolve(name));
      }
    }

    assertThat(RunFile.read(afterCrash).digest()).isEqualTo(digest);
  }

  @Test
  void aRunThatCannotBeBegunLeavesTheFolderFree() throws IOException {
    Path obstacle = Files.createDirectory(folder.resolve("run.lock"));
    assertThatThrownBy(() -> begin(folder, CLOCK)).hasMessageContaining("cannot write");
    Files.delete(obstacle);

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aLongDialogueWithNoSweepDoesNotPileUpInMemory() {
    try (RunWriter run = begin(folder, CLOCK)) {
      for (int i = 0; i < 300; i++) {
        run.traffic(
            CLOCK.instant(), new Traffic("logger", Traffic.Direction.RECEIVED, "1,".repeat(2500)));
      }

      List<String> onDisk = new ArrayList<>();
      RunFile.transcript(folder, onDisk::add);
      assertThat(onDisk).hasSizeGreaterThan(200);
    }
  }
}
