package org.penumbra.log.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.penumbra.log.tests.Logs.attribute;
import static org.penumbra.log.tests.Logs.cases;
import static org.penumbra.log.tests.Logs.options;
import static org.penumbra.log.tests.Logs.read;
import static org.penumbra.log.tests.Logs.spell;
import static org.penumbra.log.tests.Logs.xes;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.penumbra.log.EventLog;
import org.penumbra.log.LogException;
import org.penumbra.log.LogReader;
import org.penumbra.log.LogReading;
import org.penumbra.log.Progress;
import org.penumbra.log.ReadOptions;
import org.penumbra.log.Variant;

/** The fast path for XES against Aalto, which a processing instruction before the log calls in. */
class FastPathTest {
  private static final String[] VALUES = {
    "a",
    "b",
    "complete",
    "START",
    "é",
    "日本",
    "😀",
    "",
    " x ",
    "a &amp; &lt;b&gt;",
    "&#233;&#x1F600;&#10;",
    "it&apos;s &quot;",
    "two\nlines",
    "cr\r\nlf\r",
    "\t",
    ">]]>"
  };
  private static final String[] KEYS = {
    "concept:name", "lifecycle:transition", "org:group", "concept&#58;name"
  };
  private static final String[] GAPS = {
    "", "\n", "\n\t\t", "\r\n ", "\r", " ", "<!-- é - <x> -->\n"
  };
  private static final String[] DAMAGE = {
    "<",
    ">",
    "&",
    "\"",
    "'",
    "/",
    "=",
    " ",
    "\n",
    "--",
    ":",
    "x",
    "1",
    ";",
    "&#0;",
    "&#xD800;",
    "&#xFFFE;",
    "&#x110000;",
    "&#X41;",
    "&#;",
    "&nbsp;",
    "\ufffe",
    "\u0085",
    "\u007f",
    "\u2028",
    "<![CDATA[x]]>",
    "<?p?>",
    "<!---->",
    "<!--->",
    " key=\"k\"",
    " value='v'",
    " xmlns=\"\"",
    " xmlns:x=\"\"",
    " xml:id=\"1\"",
    " x:y=\"1\"",
    "<event/>",
    "<trace/>",
    "</event>",
    "</log>",
    "<log/>"
  };

  private final Random random = new Random(20_170_328);

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String gap() {
    return random.nextInt(4) == 0 ? pick(GAPS) : "\n\t";
  }

  private String element(String key, int depth) {
    String type = random.nextInt(4) == 0 ? pick("int", "list", "my-type.1") : "string";
    String value = random.nextBoolean() ? "a" : pick(VALUES);
    String form =
        random.nextInt(4) > 0
            ? " key=\"K\" value=\"V\""
            : pick(
                " value=\"V\" key=\"K\"",
                " key='K' value='V'",
                "\nkey = \"K\"\tvalue=\"V\" ",
                " key=\"K\" value=\"V\" more=\"1\"");
    String tag = gap() + "<" + type + form.replace("K", key).replace("V", value);
    return depth < 3 && random.nextInt(8) == 0
        ? tag + ">" + element(pick(KEYS), depth + 1) + gap() + "</" + type + pick(">", " >")
        : tag + "/>";
  }

  private String randomLog(int traces) {
    StringBuilder log =
        new StringBuilder(pick("<log>", "<log xes.version=\"1.0\"\n xmlns=\"urn:xes\">"));
    if (traces > 5 || random.nextInt(5) > 0) {
      log.append("<global scope=\"event\">")
          .append(attribute("concept:name", "other"))
          .append("</global>");
    }
    log.append("<global scope=\"trace\">").append(element("concept:name", 0)).append("</global>");
    log.append("<classifier name=\"c\" keys=\"concept:name org:group\"/>")
        .append(element("meta", 0));
    for (int trace = 0; trace < traces; trace++) {
      log.append(gap()).append("<trace>").append(element("concept:name", 0));
      for (int event = random.nextInt(5); event > 0; event--) {
        log.append(gap()).append("<event>").append(element("concept:name", 0));
        for (int more = random.nextInt(3); more > 0; more--) {
          log.append(element(pick(KEYS), 0));
        }
        log.append(attribute("time:timestamp", "2020-01-1" + event))
            .append(gap())
            .append("</event>");
      }
      log.append(gap()).append("</trace>");
    }
    return log + gap() + "</log>" + gap();
  }

  private byte[] damaged(byte[] log) {
    int at = 5 + random.nextInt(log.length - 5);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(log, 0, at);
    int kind = random.nextInt(8);
    if (kind < 4) {
      out.writeBytes(pick(DAMAGE).getBytes(UTF_8));
    } else if (kind < 6) {
      out.write(random.nextInt(256));
    }
    int resume = kind == 7 ? log.length : Math.min(log.length, at + random.nextInt(3));
    out.write(log, resume, log.length - resume);
    return out.toByteArray();
  }

  private static String outcome(String prolog, byte[] log, ReadOptions options) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(prolog.getBytes(UTF_8));
    file.writeBytes(log);
    try {
      LogReading reading = read(LogReader.of(options).keepingTimes(), file.toByteArray());
      return spell(reading.log()) + cases(reading.log()) + reading.notes();
    } catch (LogException e) {
      return "refused " + e.getMessage();
    }
  }

  private boolean agreeToAccept(byte[] log) {
    String prolog =
        pick(
            "",
            "<?xml version=\"1.0\" encoding=\"UTF-8\" ?>\n<!-- log -->\n",
            "\ufeff<?xml version='1.0'?>");
    ReadOptions options =
        random.nextInt(4) == 0 ? options("classifier=c", "lifecycle=all") : ReadOptions.DEFAULT;
    String expected = outcome(prolog + "<?full?>", log, options);
    assertEquals(expected, outcome(prolog, log, options), () -> new String(log, UTF_8));
    return !expected.startsWith("refused");
  }

  @Test
  void bothReadRandomLogsAlike() {
    long accepted =
        IntStream.range(0, 300).filter(i -> agreeToAccept(randomLog(4).getBytes(UTF_8))).count();
    assertTrue(accepted > 250, accepted + " accepted");
  }

  @Test
  void bothAcceptAndRefuseDamagedLogsAlikeWithTheSameMessage() {
    int rounds = Integer.getInteger("penumbra.mutations", 3000);
    long accepted =
        IntStream.range(0, rounds)
            .filter(i -> agreeToAccept(damaged(randomLog(3).getBytes(UTF_8))))
            .count();
    assertTrue(accepted > rounds / 10 && accepted < rounds * 9L / 10, accepted + " accepted");
  }

  @Test
  void bothAgreeOnLogsThatSpanManyBuffers() {
    byte[] log = randomLog(4000).getBytes(UTF_8);
    assertTrue(agreeToAccept(log));
    for (int i = 0; i < 6; i++) {
      agreeToAccept(damaged(log));
    }
  }

  @Test
  void aTraceLargerThanTheBufferIsRead() throws IOException {
    EventLog log = read(xes("ab", "a".repeat(20_000), "b".repeat(80_000), "ab")).log();
    assertEquals(List.of(2, 20_000, 80_000), log.variants().stream().map(Variant::length).toList());
  }

  @Test
  void aPlainLogNeverReachesAalto() throws IOException {
    String header =
        "<int key='big' value='1'>" + attribute("k", "v".repeat(500)).repeat(8000) + "</int>";
    String log = randomLog(4000).replaceFirst("<global", header + "<global");
    assertFalse(reachesAalto(log));
    assertTrue(reachesAalto("<?full?>" + log));
  }

  private static boolean reachesAalto(String log) throws IOException {
    List<StackTraceElement> frames = new ArrayList<>();
    Progress spy = (task, fraction) -> frames.addAll(List.of(new Throwable().getStackTrace()));
    LogReader.of(ReadOptions.DEFAULT)
        .read(new ByteArrayInputStream(log.getBytes(UTF_8)), "log", spy);
    return frames.stream().anyMatch(frame -> frame.getClassName().contains(".aalto."));
  }
}
