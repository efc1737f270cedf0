package org.penumbra.mining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.penumbra.log.Progress;
import org.penumbra.mining.Prospector.Prospect;

/**
 * Adds places one at a time, each the best trade of fitness for precision that was found, until the
 * fitness to keep allows no more. Estimates choose a few places, and alignments decide among them.
 * The limits count steps, not time, so every machine gives the same result.
 */
final class Climb {
  /** The places after one step, with their figures on the traces that were climbed on. */
  record Step(List<Candidate> places, double fitness, double precision) {}

  private static final long MAX_STEPS = 24_000_000;
  private static final long TRIAL_STEPS = MAX_STEPS / 8;
  private static final int ESTIMATES_PER_STEP = 100;
  private static final int TRIALS = 4;
  private static final int POOL = 150;
  private static final int ROUNDS_PER_POOL = 5;
  private static final int PATIENCE = 6;

  private final List<BitSet> strong;
  private final double minFitness;
  private final double boldness;
  private final Progress progress;
  private final Set<Candidate> failed = new HashSet<>();

  /** Places that gain nothing as the net now is. After the next step they may. */
  private final Set<Candidate> useless = new HashSet<>();

  private final List<Step> steps = new ArrayList<>();
  private List<Candidate> pool = List.of();
  private Runs runs;
  private double precision;
  private long spent;

  private Climb(
      Runs start, List<BitSet> strong, double minFitness, double boldness, Progress progress) {
    this.strong = strong;
    this.minFitness = minFitness;
    this.boldness = boldness;
    this.progress = progress;
    take(start, start.precision());
  }

  /**
   * Every step of a climb, from the net with no places. Each is more precise than the last.
   *
   * @param boldness the share of the fitness to spare that a step may lose and still count as cheap
   */
  static List<Step> from(
      Runs start, List<BitSet> strong, double minFitness, double boldness, Progress progress) {
    Climb climb = new Climb(start, strong, minFitness, boldness, progress);
    int idle = 0;
    for (int round = 0; climb.spent < MAX_STEPS && idle < PATIENCE; round++) {
      idle = climb.step(round % ROUNDS_PER_POOL == 0 || idle == 2) ? 0 : idle + 1;
    }
    return climb.steps;
  }

  private boolean step(boolean afresh) {
    double slack = runs.fitness - minFitness;
    double leastLoss = boldness * slack + 1e-5;
    Runs best = null;
    double bestPrecision = 0;
    double bestWorth = 0;
    for (Prospect prospect : prospects(leastLoss, slack, afresh)) {
      Candidate place = prospect.place();
      progress.checkCancelled();
      long limit = spent + TRIAL_STEPS;
      Runs trial =
          runs.with(place, more -> (spent += more) < limit, progress)
              .filter(found -> found.fitness >= minFitness && found.followsEachActivity())
              .orElse(null);
      spent += Arrays.stream(runs.firings).mapToLong(firings -> firings.length).sum();
      double reached = trial == null ? 0 : trial.precision();
      double gain = trial == null ? 0 : 1 - precision / reached - price(trial) + price(runs);
      if (gain <= 0 || reached <= precision) {
        (trial == null ? failed : useless).add(place);
        continue;
      }
      double worth = gain / (Math.max(0, runs.fitness - trial.fitness) + leastLoss);
      if (worth > bestWorth) {
        best = trial;
        bestPrecision = reached;
        bestWorth = worth;
      }
    }
    if (best != null) {
      take(best, bestPrecision);
    }
    return best != null;
  }

  private List<Prospect> prospects(double leastLoss, double slack, boolean afresh) {
    Prospector prospector = new Prospector(runs, strong, leastLoss, slack);
    Set<Candidate> seeds = new LinkedHashSet<>(afresh ? prospector.pairs() : pool);
    runs.places.forEach(place -> seeds.add(place.bare()));
    List<Prospect> found = afresh ? prospector.around(seeds, progress) : prospector.rate(seeds);
    spent += prospector.steps() / ESTIMATES_PER_STEP;
    pool = found.stream().limit(POOL).map(prospect -> prospect.place().bare()).toList();
    List<Prospect> chosen = new ArrayList<>();
    for (Prospect prospect : found) {
      if (chosen.size() < TRIALS
          && prospect.worth() > 0
          && !failed.contains(prospect.place())
          && !useless.contains(prospect.place())
          && chosen.stream().noneMatch(other -> other.place().resembles(prospect.place()))) {
        chosen.add(prospect);
      }
    }
    return chosen;
  }

  private static double price(Runs runs) {
    return Prospector.ARC_PRICE * runs.places.stream().mapToInt(Candidate::arcs).sum();
  }

  private void take(Runs next, double reached) {
    useless.clear();
    runs = next;
    precision = reached;
    steps.add(new Step(next.places.stream().sorted().toList(), next.fitness, reached));
  }
}
