package org.penumbra.tests.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.penumbra.conformance.PlaceFit;
import org.penumbra.conformance.Replay;
import org.penumbra.conformance.Violation;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.Place;
import org.penumbra.tests.support.Samples;

class ReplayTest {
  @Test
  void thePapersFirstLogHasItsScores() {
    assertEquals(List.of(0.8, 0.8, 0.8), scores(fit("a>b", Samples.L1)));
    assertEquals(List.of(1.0, 1.0, 1.0), scores(fit("a>be", Samples.L1)));
  }

  @Test
  void thePapersSecondLogHasItsScores() {
    PlaceFit fit = fit("a>b", "cd*1000 ab*100 ba*10 " + "a".repeat(1000));
    assertEquals(List.of(1100 / 1111.0, 100 / 111.0, 110 / 1110.0), scores(fit));
  }

  @Test
  void aSelfLoopTakesBeforeItGives() {
    assertEquals(new PlaceFit(3, 1, 3, 6, 6), fit("ab>bc", "abc bac*2"));
  }

  @Test
  void aSilentSkipLetsCasesFitBothOfItsPlaces() {
    assertEquals(8, fit("a>b1 b1>c", "abc*5 ac*3 acb*2").fitting());
  }

  @Test
  void aPlaceThatASilentTransitionFillsWithoutEndHasNoScore() {
    HybridNet net = Samples.net("1>a");
    assertTrue(Replay.of(Samples.log("a")).fit(net.getPlaces().get(0)).isEmpty());
  }

  @Test
  void violationsSayWhereTheMostFrequentVariantsBreakAPlace() {
    Place place = Samples.net("a>b").getPlaces().get(0);
    assertEquals(
        List.of(
            new Violation(List.of("[start]", "b", "a", "[end]"), 5, 1, true),
            new Violation(List.of("[start]", "a", "b", "a", "x", "[end]"), 3, 3, false)),
        Replay.of(Samples.log("ab*9 ba*5 abax*3 b")).violations(place, 2));
  }

  private static PlaceFit fit(String net, String log) {
    return Replay.of(Samples.log(log)).fit(Samples.net(net).getPlaces().get(0)).orElseThrow();
  }

  private static List<Double> scores(PlaceFit fit) {
    return List.of(fit.frequency(), fit.relative(), fit.global());
  }
}
