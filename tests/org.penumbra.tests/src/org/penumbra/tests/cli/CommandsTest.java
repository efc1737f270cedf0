package org.penumbra.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.penumbra.tests.support.OrderHandling;
import org.penumbra.tests.support.SharedData;

class CommandsTest {
  private final Path orders = SharedData.project("examples/orders.csv");
  private final Path example = SharedData.project("examples/orders.hpn");
  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @Test
  void theExampleIsWhatTheSimulationAndTheMinerGive() throws IOException {
    assertEquals(OrderHandling.csv(), Files.readString(orders));
    Path log = Files.copy(orders, folder.resolve("orders.csv"));
    Run run = Run.of("discover", log, "--reduce -o", folder.resolve("reduced.hpn")).succeeded();
    assertTrue(run.out().contains("1,000 of 1,000 cases fit the whole net"));
    Run.of("discover", log, "-o", folder.resolve("orders.hpn")).succeeded();
    assertEquals(Files.readString(example), Files.readString(folder.resolve("orders.hpn")));
  }

  @Test
  void statsReadsStandardInput() {
    assertEquals(
        JsonParser.parseString("{cases: 2, events: 3, activities: 2, variants: 2}"),
        Run.withInput("case,activity\n1,a\n1,b\n2,a\n", "stats - --json").json());
  }

  @Test
  void badInputGetsOneLineAndLeavesTheOutputAlone() throws IOException {
    Path out = file("out.hpn", "old");
    Run.of("discover", folder.resolve("none.xes"), "-o", out).assertFails(2, "none.xes");
    Run.of("discover", file("empty.xes", ""), "-o", out).assertFails(2, "empty");
    Run.of("discover", file("cut.xes", "<log><trace><event>"), "-o", out).assertFails(2, "cut.xes");
    Run.of("discover", orders, "--weak 0.9 --strong 0.8 -o", out).assertFails(2, "--weak");
    Run.of("discover", orders, "-o", out, "-o", folder.resolve("net.pdf"))
        .assertFails(2, "net.pdf");
    Run.of("convert", file("bad.hpn", "hpn 1\nplace ->"), out).assertFails(2, "bad.hpn:2");
    Run.of("mine", orders).assertFails(2, "no command");
    assertEquals("old", Files.readString(out));
  }

  @Test
  void validateNamesFileAndLine() throws IOException {
    Run.of("validate", example).succeeded();
    Run run =
        Run.of(
            "validate",
            file("bad.hpn", "hpn 1\ntransition a\ntransition b\nplace p: a -> b\nsure a -> b\n"));
    assertEquals(1, run.status());
    assertTrue(run.out().contains("bad.hpn:5: "), run.out());
  }

  @Test
  void checkSetsTheStatusAndKeepsFormulasOutOfItsTable() throws IOException {
    Path log = file("log.csv", "case,activity\n=1+1,place order\n=1+1,@cmd\n");
    Path cases = folder.resolve("cases.csv");
    Run.of("check", example, orders, "--min-fitness 1").succeeded();
    Run.of("check", example, orders, "--min-precision 0.9").assertFails(1, "below the 0.9");
    Run.of("check", example, log, "-o", cases).succeeded();
    assertTrue(Files.readString(cases).contains("'=1+1,"));
  }

  @Test
  void anUnreachableFinalMarkingIsReportedWithItsPlaces() throws IOException {
    Path net = file("net.hpn", "hpn 1\ntransition pay\nplace stuck: pay -> initial 1\n");
    Run.of("check", net, orders).assertFails(1, "stuck");
  }

  @Test
  void sweepWritesATableAndAPlot() throws IOException {
    JsonObject result =
        Run.of(
                "sweep",
                orders,
                "--vary strong --values 0.7,0.9 --json -o",
                folder.resolve("s.csv"),
                "-o",
                folder.resolve("s.svg"))
            .json();
    assertEquals(2, result.getAsJsonArray("rows").size());
    assertEquals(3, Files.readAllLines(folder.resolve("s.csv")).size());
    assertTrue(Files.readString(folder.resolve("s.svg")).contains(">precision<"));
  }

  @Test
  void tuneGivesANetThatCheckAgreesWith() {
    Path net = folder.resolve("tuned.hpn");
    JsonObject tuned = Run.of("tune", orders, "--min-fitness 0.95 --json -o", net).json();
    JsonObject checked = Run.of("check", net, orders, "--json --min-fitness 0.95").json();
    assertEquals(tuned.get("precision"), checked.get("precision"));
    JsonObject unseen =
        Run.of("tune", orders, "--min-fitness 0.95 --holdout --json")
            .json()
            .getAsJsonObject("holdout");
    assertEquals(0.97, unseen.get("fitness").getAsDouble(), 0.03);
  }

  @Test
  void graphGivesTheCausalRelations() {
    JsonObject graph = Run.of("graph", orders, "--json").json();
    assertEquals(13, graph.getAsJsonArray("sure").size());
    assertFalse(graph.has("places"));
  }

  @Test
  void updateKeepsWhatWasTypedByHand() throws IOException {
    Path net =
        file(
            "net.hpn",
            Files.readString(example) + "// Mine.\nplace mine: pay -> \"make delivery\"\n");
    String before = Files.readString(net);
    assertTrue(
        Run.of("discover", orders, "--weak 0.8 --dry-run --update", net)
            .succeeded()
            .out()
            .contains("0 new, 2 gone, 1 kept"));
    assertEquals(before, Files.readString(net));
    Run.of("discover", orders, "--weak 0.8 --update", net).succeeded();
    assertTrue(Files.readString(net).contains("// Mine.\nplace mine"));
    assertFalse(Files.readString(net).contains("unsure"));
  }

  @Test
  void howTheLogWasReadIsStoredAndUsedByCheck() throws IOException {
    Path log = file("odd.csv", "x,y\n1,a\n1,noise\n1,b\n");
    Path net = folder.resolve("odd.hpn");
    Run.of("discover", log, "--case x --activity y --exclude noise -o", net).succeeded();
    assertEquals(0, Run.of("check", net, log, "--json").json().get("totalCost").getAsInt());
  }
}
