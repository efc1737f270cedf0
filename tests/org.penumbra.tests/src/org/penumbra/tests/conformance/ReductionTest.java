package org.penumbra.tests.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.penumbra.conformance.Reduction;
import org.penumbra.log.Progress;
import org.penumbra.mining.Consistency;
import org.penumbra.mining.Miner;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.Parameters;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.model.hybridnet.Transition;
import org.penumbra.tests.support.Samples;
import org.penumbra.tests.support.Shapes;

class ReductionTest {
  @Test
  void aShortcutAndASumOfPlacesAreImplied() {
    List<Place> implied = Reduction.impliedPlaces(Samples.net("a>b b>c a>c d>e ad>be"));
    assertEquals(List.of("a>c", "ad>be"), implied.stream().map(Shapes::of).toList());
  }

  @Test
  void aPlaceThatNeverBlocksButMustEndEmptyStays() {
    assertEquals(List.of(), Reduction.impliedPlaces(Samples.net("a>b ac>b")));
  }

  @Test
  void aStrongPairThatLosesItsLastPlaceBecomesASureArc() {
    Miner miner = Miner.of(Samples.log("abc*95 ac*5"));
    Parameters parameters = miner.defaults();
    parameters.setStrong(new BigDecimal("0.5"));
    parameters.setWeak(parameters.getStrong());
    assertTrue(Shapes.of(miner.discover(parameters, Progress.NONE)).contains("a>c"));
    parameters.setReduce(true);
    HybridNet net = miner.discover(parameters, Progress.NONE);
    assertEquals(Set.of("^>a", "a>b", "b>c", "c>$", "a=c"), Shapes.of(net));
    assertEquals(List.of(), Consistency.faults(net, miner.graph(parameters, Progress.NONE)));
  }

  @Test
  void reducingLeavesTheFiringSequencesAndTheCompleteRuns() {
    int dropped = 0;
    for (int seed = 0; seed < 300; seed++) {
      HybridNet net = RandomNets.next(new Random(seed));
      List<Place> implied = Reduction.impliedPlaces(net);
      if (!implied.isEmpty()) {
        Set<String> before = behaviour(net);
        net.getPlaces().removeAll(implied);
        assertEquals(before, behaviour(net), "seed " + seed);
        dropped += implied.size();
      }
    }
    assertTrue(dropped > 20, "places dropped: " + dropped);
  }

  /** The firing sequences of up to five steps; those that reach the final marking end in "!". */
  private static Set<String> behaviour(HybridNet net) {
    record Run(String steps, List<Integer> marking) {}
    PlainAligner game = new PlainAligner(net);
    List<Run> runs = new ArrayList<>(List.of(new Run("", game.initial())));
    Set<String> behaviour = new HashSet<>();
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      behaviour.add(run.steps + (run.marking.equals(game.last()) ? "!" : ""));
      for (Transition transition : net.getTransitions()) {
        List<Integer> next = game.fire(transition, run.marking);
        if (next != null && run.steps.length() < 5) {
          runs.add(new Run(run.steps + transition.getName(), next));
        }
      }
    }
    return behaviour;
  }
}
