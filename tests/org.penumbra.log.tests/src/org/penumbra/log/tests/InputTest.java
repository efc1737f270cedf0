package org.penumbra.log.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.penumbra.log.tests.Logs.assertSays;
import static org.penumbra.log.tests.Logs.gzip;
import static org.penumbra.log.tests.Logs.read;
import static org.penumbra.log.tests.Logs.refusal;
import static org.penumbra.log.tests.Logs.spell;
import static org.penumbra.log.tests.Logs.variants;
import static org.penumbra.log.tests.Logs.xes;
import static org.penumbra.log.tests.Logs.zip;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.penumbra.log.LimitException;
import org.penumbra.log.LogException;
import org.penumbra.log.LogReader;
import org.penumbra.log.Progress;
import org.penumbra.log.ReadOptions;

/** What a file is, whatever its name says; limits, progress and cancelling. */
class InputTest {
  private static final byte[] LOG = xes("ab", "ab").getBytes(UTF_8);

  @TempDir Path folder;

  /** A stream that begins in one way and then repeats some text for ever. */
  private static final class Endless extends InputStream {
    private final byte[] start;
    private final byte[] repeated;
    private long served;

    Endless(byte[] start, byte[] repeated) {
      this.start = start;
      this.repeated = repeated;
    }

    @Override
    public int read() {
      long at = served++;
      return (at < start.length
              ? start[(int) at]
              : repeated[(int) ((at - start.length) % repeated.length)])
          & 0xff;
    }
  }

  private static String limit(byte[] start, byte[] repeated) {
    Endless stream = new Endless(start, repeated);
    LimitException refusal =
        assertThrows(
            LimitException.class,
            () -> LogReader.of(ReadOptions.DEFAULT).read(stream, "log", Progress.NONE));
    assertTrue(stream.served < 12 << 20, stream.served + " bytes were read");
    return refusal.getMessage();
  }

  private static String limit(String start, String repeated) {
    return limit(start.getBytes(UTF_8), repeated.getBytes(UTF_8));
  }

  @Test
  void packedLogsAreToldByContent() throws IOException {
    byte[] published =
        zip(
            Map.of(
                "data/log.xes.gz",
                gzip(LOG),
                "README.txt",
                new byte[1],
                "__MACOSX/data/._log.xes.gz",
                new byte[1]));
    for (byte[] content :
        List.of(LOG, gzip(LOG), gzip(gzip(LOG)), zip(Map.of("log", LOG)), published)) {
      assertEquals("2[a, b]", variants(content));
      for (String name : List.of("log.xes", "log.csv.gz")) {
        assertEquals("2[a, b]", spell(LogReader.read(Files.write(folder.resolve(name), content))));
      }
    }
  }

  @Test
  void aZipNeedsExactlyOneLog() throws IOException {
    assertSays(refusal(zip(Map.of("a.xes", LOG, "b.xes", LOG))), "2 logs", "a.xes", "b.xes");
    assertSays(refusal(zip(Map.of("a.txt", LOG, "b.doc", LOG))), "no log");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <!DOCTYPE html><html><p>Sign in<br></html> | web page
      <html lang=en>                             | web page
      {"traces": []}                             | JSON
      [ {"case": 1} ]                            | JSON
      <?xml version="1.0"?><!-- x --><pnml/>     | Petri net
      <definitions/>                             | <definitions>
      <log><events/></log>                       | object-centric
      %PDF-1.7                                   | PDF
      ' '                                        | empty
      """)
  void whatIsNoLogIsCalledByItsName(String content, String name) {
    assertSays(refusal(content), name);
  }

  @Test
  void missingFilesFoldersAndBinariesGetOneLine() {
    assertSays(
        assertThrows(LogException.class, () -> LogReader.read(folder.resolve("gone.xes"))),
        "gone.xes: no such file");
    assertSays(assertThrows(LogException.class, () -> LogReader.read(folder)), "folder");
    assertSays(refusal(new byte[] {1, 2, 3, 0, 5, 6, 7, 8}), "binary");
  }

  @Test
  void aFileCutOffAnywhereIsRefused() throws IOException {
    assertSays(refusal(Arrays.copyOf(LOG, 100)), "log:4:", "cut off");
    for (byte[] whole :
        List.of(Arrays.copyOf(LOG, LOG.length - 1), gzip(LOG), zip(Map.of("log.xes", LOG)))) {
      for (int length = 5; length < whole.length; length++) {
        assertSays(refusal(Arrays.copyOf(whole, length)), "cut off");
      }
    }
    byte[] table = gzip(("case,activity\n" + "1,a\n".repeat(200_000)).getBytes(UTF_8));
    assertSays(refusal(Arrays.copyOf(table, table.length - 20)), "cut off");
  }

  @Test
  void entitiesAreNeverResolved() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "outside");
    String body = xes("a").replace("\"a\"", "\"&e;\"");
    assertSays(
        refusal("<!DOCTYPE log [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + body),
        "never resolved");
    assertSays(
        refusal("<!DOCTYPE log [<!ENTITY d 'dd'><!ENTITY e '&d;&d;'>]>" + body), "never resolved");
    Path types = Files.writeString(folder.resolve("log.dtd"), "<!ENTITY e 'outside'>");
    assertSays(refusal("<!DOCTYPE log SYSTEM '" + types.toUri() + "'>" + body), "log:3:");
    assertEquals("1[a]", variants("<!DOCTYPE log>" + xes("a")));
  }

  @Test
  void runawayInputIsRefusedAfterAFewMegabytes() {
    assertSays(limit("<log><trace><event>", "<list>"), "log: ", "nested deeper");
    assertSays(limit("<log><string key='k' value='", "x"), "longer than the limit");
    assertSays(limit("<log><!--", "x"), "longer than the limit");
    assertSays(limit("<WorkflowLog><Process>", "x"), "longer than the limit");
    assertSays(limit("case,activity\n1,\"", "x\n"), "line 2", "quote");
    assertSays(limit("case,activity\n1,a", ","), "more columns");
  }

  @Test
  void runawayExpansionIsRefused() throws IOException {
    byte[] blanks = gzip("\n".repeat(4 << 20).getBytes(UTF_8));
    assertSays(limit(gzip("case,activity\n".getBytes(UTF_8)), blanks), "expands");
    byte[] packed = LOG;
    for (int i = 0; i < 5; i++) {
      packed = gzip(packed);
    }
    assertSays(limit(packed, new byte[1]), "layers");
  }

  @Test
  void tooManyActivitiesPointAtTheColumn() {
    StringBuilder file = new StringBuilder("case,activity\n");
    IntStream.rangeClosed(0, 100_000).forEach(i -> file.append("1,a").append(i).append('\n'));
    assertSays(
        assertThrows(LimitException.class, () -> read(file.toString())), "100000", "--activity");
  }

  @Test
  void progressRisesToTheEnd() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("log.xes"),
            xes(Collections.nCopies(10_000, "abc").toArray(String[]::new)));
    List<Double> fractions = new ArrayList<>();
    LogReader.of(ReadOptions.DEFAULT).read(file, (task, fraction) -> fractions.add(fraction));
    assertEquals(fractions.stream().sorted().toList(), fractions);
    assertTrue(
        fractions.get(0) < 0.3 && fractions.get(fractions.size() - 1) > 0.8, fractions::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"<log>|<trace/>", "<?full?><log>|<trace/>", "case,activity~|1,a~"})
  void cancellingEndsAnEndlessLog(String start, String repeated) throws IOException {
    byte[] first = start.replace('~', '\n').getBytes(UTF_8);
    byte[] next = repeated.replace('~', '\n').repeat(100).getBytes(UTF_8);
    for (Endless stream : List.of(new Endless(first, next), new Endless(gzip(first), gzip(next)))) {
      Progress impatient =
          new Progress() {
            private int reports;

            @Override
            public void report(String task, double fraction) {
              reports++;
            }

            @Override
            public boolean isCancelled() {
              return reports > 2;
            }
          };
      assertThrows(
          CancellationException.class,
          () -> LogReader.of(ReadOptions.DEFAULT).read(stream, "log", impatient));
    }
  }
}
