package org.penumbra.tests.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.penumbra.drawing.Layout;
import org.penumbra.drawing.Point;
import org.penumbra.mining.Miner;
import org.penumbra.model.NetLabels;
import org.penumbra.model.NetValidator;
import org.penumbra.model.Problem;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.refine.Edits;
import org.penumbra.refine.History;
import org.penumbra.refine.Rediscovery;
import org.penumbra.tests.support.RandomEdits;
import org.penumbra.tests.support.Samples;
import org.penumbra.tests.support.Shapes;
import org.penumbra.text.NetText;

class RediscoveryTest {
  private static Rediscovery against(HybridNet net, String log) {
    Miner miner = Miner.of(Samples.log(log));
    return Rediscovery.of(net, miner.discover(), miner);
  }

  @Test
  void additionsDeletionsPositionsAndCommentsStay() {
    String text = NetText.print(Miner.of(Samples.log("abc*50")).discover());
    HybridNet net = NetText.parse(text.replace("transition b", "// Mine.\ntransition b")).net();
    Edits.delete(
            Shapes.inner(net).stream().filter(place -> Shapes.of(place).equals("a>b")).toList())
        .apply();
    Edits.placeBetween(
            net, List.of(Samples.transition(net, 'a')), List.of(Samples.transition(net, 'c')))
        .apply();
    Edits.move(Samples.transition(net, 'b'), 7, 9).apply();

    against(net, "abcd*50").edit().apply();

    assertEquals(Set.of("^>a", "a>c", "b>c", "c>d", "d>$"), Shapes.of(net));
    assertEquals(new Point(7, 9), Layout.stored(net).get("b"));
    assertTrue(NetText.print(net).contains("// Mine.\ntransition b"));
    against(net, "abcd*60").edit().apply();
    assertFalse(Shapes.of(net).contains("a>b"));
  }

  @Test
  void thePreviewNamesTheHandMadePlacesThatTheNewLogContradicts() {
    HybridNet net = Miner.of(Samples.log("abc*50")).discover();
    Place mine =
        Edits.placeBetween(
                net, List.of(Samples.transition(net, 'a')), List.of(Samples.transition(net, 'c')))
            .apply();
    Rediscovery preview = against(net, "cab*50");
    assertEquals(
        List.of(mine),
        preview.contradicted().stream().map(Rediscovery.Contradiction::place).toList());
    assertTrue(
        preview.summary().stream()
            .anyMatch(line -> line.startsWith("! ") && line.contains("0 of 50")));
  }

  @Test
  void withTheSameLogNoElementChangesAndWithAnotherItIsOneUndoStep() {
    for (int seed = 0; seed < 60; seed++) {
      String log = Shapes.randomLog(new Random(seed), 4);
      HybridNet net = RandomEdits.net(seed);
      Rediscovery same = against(net, log);
      assertEquals(
          List.of(), same.appearing().stream().map(NetLabels::text).toList(), "seed " + seed);
      assertEquals(
          List.of(), same.vanishing().stream().map(NetLabels::text).toList(), "seed " + seed);

      String before = NetText.print(net);
      History history = new History(net, () -> {});
      history.perform(against(net, Shapes.randomLog(new Random(seed + 1000), 5)).edit());
      assertEquals(
          List.of(),
          NetValidator.problems(net).stream().filter(Problem::isError).toList(),
          "seed " + seed);
      history.undo();
      assertEquals(before, NetText.print(net), "seed " + seed);
    }
  }
}
