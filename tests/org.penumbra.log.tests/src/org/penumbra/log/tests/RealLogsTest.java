package org.penumbra.log.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.penumbra.log.tests.Logs.assertSays;
import static org.penumbra.log.tests.Logs.cases;
import static org.penumbra.log.tests.Logs.options;
import static org.penumbra.log.tests.Logs.read;
import static org.penumbra.log.tests.Logs.refusal;
import static org.penumbra.log.tests.Logs.spell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.penumbra.log.EventLog;
import org.penumbra.log.LogReader;
import org.penumbra.log.Progress;
import org.penumbra.log.ReadOptions;
import org.penumbra.tests.support.SharedData;

/** Public logs, and files that other tools wrote. */
class RealLogsTest {
  /** Its one event has no name, and the log no default. */
  private static final String NAMELESS = "formats/xes/pm4py_tests_xes20_list_container.xes";

  @Test
  void everyLogOpensWithoutOptionsAndHasItsPublishedCounts() throws IOException {
    int counted = 0;
    for (String line : Files.readAllLines(SharedData.file("data/SOURCES.tsv"))) {
      String[] cells = line.split("\t", -1);
      if (!cells[0].matches("(logs|formats/(csv|mxml|xes|xlsx))/.*") || cells[0].equals(NAMELESS)) {
        continue;
      }
      Path file = SharedData.file("data/" + cells[0]);
      EventLog log = LogReader.read(file);
      assertTrue(log.cases() > 0, cells[0]);
      if (!cells[5].isEmpty()) {
        boolean all = List.of("0", "unknown").contains(cells[7]);
        assertEquals(
            cells[5] + " " + cells[all ? 6 : 7] + " " + cells[all ? 8 : 9], counts(log), cells[0]);
        if (!cells[6].equals(cells[7])) {
          log = LogReader.of(options("lifecycle=all")).read(file, Progress.NONE).log();
          assertEquals(cells[5] + " " + cells[6] + " " + cells[8], counts(log), cells[0]);
        }
        counted++;
      }
    }
    assertTrue(counted >= 27, counted + " logs have counts");
  }

  private static String counts(EventLog log) {
    return log.cases() + " " + log.events() + " " + log.activities().size();
  }

  @Test
  void theLogWithoutNamesOpensOnceItsAttributeIsNamed() throws IOException {
    byte[] file = Files.readAllBytes(SharedData.file("data/" + NAMELESS));
    assertSays(refusal(file), "log:3:", "--activity");
    assertEquals("1 1 1", counts(read(file, "activity=sdasaddas").log()));
  }

  @ParameterizedTest
  @CsvSource({
    "bupar_patients.csv, patient, handling, time",
    "bpi2016_clicks_sample1000.csv, SessionID, PAGE_NAME, TIMESTAMP",
    "celonis_Pizza_Event.csv, CASE_ID, ACTIVITY_EN, EVENTTIME",
    "disco_ExampleLog_callcenter.csv, Case ID, Activity, End Date",
    "disco_PurchasingExample.csv, Case ID, Activity, Complete Timestamp"
  })
  void theColumnsAreThoseThatAPersonWouldPick(String name, String id, String activity, String time)
      throws IOException {
    ReadOptions settled =
        read(Files.readAllBytes(SharedData.file("data/formats/csv/" + name))).settled();
    assertEquals(
        List.of(id, activity, time),
        Stream.of("case", "activity", "time")
            .flatMap(key -> settled.values(key).stream())
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "logs/running-example.xes, csv/pm4py_running-example.csv",
    "logs/running-example.xes, csv/running-example_semicolon.csv",
    "logs/running-example.xes, xlsx/running-example.xlsx",
    "formats/xes/openxes_pm4knime_test_log.xes, mxml/openxes_pm4knime_test_log.mxml.gz",
    "formats/csv/apromore_differentiate-dates.csv, xlsx/apromore_differentiate-dates.xlsx"
  })
  void oneLogInTwoFormatsHasTheSameVariants(String one, String other) throws IOException {
    assertEquals(
        spell(LogReader.read(SharedData.file("data/" + one))),
        spell(LogReader.read(SharedData.file("data/formats/" + other))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sepsis.xes.gz", "bpi2015_1.xes.gz", "helpdesk.xes.gz"})
  void theFastPathAgreesWithAaltoOnCasesAndTimes(String name) throws IOException {
    Path file = SharedData.file("data/logs/" + name);
    EventLog fast =
        LogReader.of(ReadOptions.DEFAULT).keepingTimes().read(file, Progress.NONE).log();
    EventLog full =
        LogReader.of(options("encoding=UTF-8")).keepingTimes().read(file, Progress.NONE).log();
    assertTrue(fast.hasTimes());
    assertEquals(spell(full) + cases(full), spell(fast) + cases(fast));
  }
}
