package org.penumbra.tests.mining;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.penumbra.conformance.Checker;
import org.penumbra.conformance.Conformance;
import org.penumbra.log.EventLog;
import org.penumbra.log.LogReader;
import org.penumbra.log.Progress;
import org.penumbra.mining.Miner;
import org.penumbra.mining.TunedNet;
import org.penumbra.mining.Tuning;
import org.penumbra.model.NetValidator;
import org.penumbra.model.Problem;
import org.penumbra.model.hybridnet.HybridNet;
import org.penumbra.model.hybridnet.HybridNetFactory;
import org.penumbra.model.hybridnet.Parameters;
import org.penumbra.tests.support.Samples;
import org.penumbra.tests.support.Shapes;
import org.penumbra.tests.support.SharedData;
import org.penumbra.text.NetText;

class TuningTest {
  private static Tuning tune(Miner miner, String fitness) {
    Parameters parameters = miner.defaults();
    parameters.setMinFitness(new BigDecimal(fitness));
    return miner.tune(parameters, Progress.NONE);
  }

  @Test
  void everyNetOfTheCurveKeepsTheFitnessAndHasTheFiguresThatACheckGives() {
    for (int seed = 0; seed < 25; seed++) {
      EventLog log = Samples.log(Shapes.randomLog(new Random(seed), 5));
      TunedNet before = null;
      for (TunedNet tuned : tune(Miner.of(log), "0.85").curve()) {
        Conformance check = Checker.of(tuned.net()).check(log, Progress.NONE);
        assertEquals(check.fitness(), tuned.fitness());
        assertEquals(check.precision().orElseThrow(), tuned.precision());
        assertTrue(check.fitness() > 0.85 - 1e-9, "seed " + seed);
        assertTrue(
            before == null
                || before.fitness() > tuned.fitness() && before.precision() < tuned.precision());
        assertTrue(NetValidator.problems(tuned.net()).stream().noneMatch(Problem::isError));
        before = tuned;
      }
    }
  }

  @Test
  void thePapersFirstLogIsCapturedExactly() {
    TunedNet best = tune(Miner.of(Samples.log(Samples.L1)), "1").best();
    assertEquals(1, best.fitness());
    assertEquals(1, best.precision());
  }

  @Test
  void theParametersOfATunedNetGiveItAgain() {
    Miner miner = Miner.of(Samples.log("abcd*40 acbd*30 aed*20 aeed*6 abd*3 d*1"));
    HybridNet best = tune(miner, "0.95").best().net();
    assertEquals(
        NetText.print(best), NetText.print(miner.discover(best.getParameters(), Progress.NONE)));
  }

  @Test
  void aFitnessThatTheFrequentActivitiesCannotGiveIsRefused() {
    Miner miner = Miner.of(Samples.log(Samples.L1));
    Parameters parameters = miner.defaults();
    parameters.setMinFrequency(BigDecimal.valueOf(100));
    parameters.setMinFitness(BigDecimal.ONE);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> miner.tune(parameters, Progress.NONE))
            .getMessage()
            .contains("--min-freq"));
  }

  @ParameterizedTest
  @CsvSource({
    "bpi2011_hospital.xes.gz, 0.84, 0.045",
    "bpi2012.xes.gz, 0.90, 0.35",
    "bpi2014_incident_activity_no_time.csv.gz, 0.93, 0.62",
    "bpi2015_1.xes.gz, 0.74, 0.08"
  })
  void thePaperIsBeatenAtItsOwnFitness(String file, String fitness, double precision)
      throws IOException {
    Miner miner = Miner.of(LogReader.read(SharedData.file("data/logs/" + file)));
    Parameters parameters = HybridNetFactory.eINSTANCE.createParameters();
    parameters.setMinFitness(new BigDecimal(fitness));
    TunedNet best = miner.tune(parameters, Progress.NONE).best();
    assertTrue(best.fitness() >= Double.parseDouble(fitness));
    assertTrue(best.precision() >= precision, "precision " + best.precision());
  }
}
