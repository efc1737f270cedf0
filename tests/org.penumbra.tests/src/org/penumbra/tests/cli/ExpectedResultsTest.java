package org.penumbra.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.penumbra.tests.support.SharedData;

/** The results of a separate, exhaustive implementation of the paper, on real logs. */
class ExpectedResultsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bpi2011",
        "bpi2011-by-events",
        "bpi2012",
        "bpi2014",
        "bpi2015",
        "declarations",
        "helpdesk",
        "road-traffic",
        "sepsis"
      })
  void theNetAndItsConformanceAreAsExpected(String name) throws IOException {
    JsonObject expected =
        JsonParser.parseString(Files.readString(SharedData.file("expected/" + name + ".json")))
            .getAsJsonObject();
    Path log = SharedData.file(expected.get("log").getAsString());
    Path net = folder.resolve("net.hpn");
    JsonObject found =
        Run.of("discover", log, expected.get("flags").getAsString(), "--json -o", net).json();
    for (String key : List.of("transitions", "places", "sure", "unsure")) {
      assertEquals(items(expected.getAsJsonObject("net"), key), items(found, key), key);
    }
    if (expected.has("check")) {
      assertConformance(
          expected.getAsJsonObject("check"), Run.of("check", net, log, "--json").json());
    }
    if (expected.has("checkProjected")) {
      assertConformance(
          expected.getAsJsonObject("checkProjected"),
          Run.of("check", net, log, "--json --project").json());
    }
  }

  @Test
  void theInductiveNetOfProMAlignsWithItsLog() {
    JsonObject result =
        Run.of(
                "check",
                SharedData.file("data/formats/pnml/prom_bpi2012_inductive.pnml"),
                SharedData.file("data/logs/bpi2012.xes.gz"),
                "--json")
            .json();
    assertEquals(13087, result.get("cases").getAsInt());
    assertFalse(result.get("precision").isJsonNull());
  }

  @Test
  void thePapersTableIsRecomputed() throws IOException {
    Path table = folder.resolve("table.csv");
    Run run = Run.of("evaluate", SharedData.file("data/logs"), "-o", table);
    assertTrue(Files.readString(table).contains(",14,8,7,20,1,0.902146,"), run.out() + run.err());
  }

  @Test
  void searchesThatAreTooLargeEndWithAdvice() {
    Run.of(
            "discover",
            SharedData.file("data/logs/bpi2011_hospital.xes.gz"),
            "--min-freq 343 --weight 0.1 --replay 0")
        .assertFails(3, "--replay");
  }

  private static List<String> items(JsonObject net, String key) {
    return net.getAsJsonArray(key).asList().stream().map(JsonElement::toString).sorted().toList();
  }

  private static void assertConformance(JsonObject expected, JsonObject found) {
    Map.of("cases", 0.0, "fittingCases", 0.0, "totalCost", 0.0, "fitness", 5e-6, "precision", 0.02)
        .forEach(
            (key, tolerance) -> {
              if (expected.has(key)) {
                assertEquals(
                    expected.get(key).getAsDouble(), found.get(key).getAsDouble(), tolerance, key);
              }
            });
  }
}
