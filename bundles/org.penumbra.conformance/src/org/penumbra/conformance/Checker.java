package org.penumbra.conformance;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.penumbra.log.EventLog;
import org.penumbra.log.LimitException;
import org.penumbra.log.Progress;
import org.penumbra.model.hybridnet.HybridNet;

/**
 * Checks logs against a net with optimal alignments. It is immutable and keeps its own copy of the
 * net, so the net may be edited while a check runs.
 */
public final class Checker {
  /** How many states one search may visit, unless told otherwise. */
  public static final int DEFAULT_STATE_LIMIT = 1_000_000;

  private static final int MAX_STATE_LIMIT = 30_000_000;

  private final HybridNet net;
  private final boolean projecting;
  private final int stateLimit;

  private Checker(HybridNet net, boolean projecting, int stateLimit) {
    this.net = net;
    this.projecting = projecting;
    this.stateLimit = stateLimit;
  }

  /** A checker for a net as it now is. */
  public static Checker of(HybridNet net) {
    return new Checker(EcoreUtil.copy(net), false, DEFAULT_STATE_LIMIT);
  }

  /** A checker that ignores the activities which the net lacks, where this one counts log moves. */
  public Checker projecting() {
    return new Checker(net, true, stateLimit);
  }

  /** A checker with another limit on the states of each search. */
  public Checker withStateLimit(int states) {
    if (states < 1 || states > MAX_STATE_LIMIT) {
      throw new IllegalArgumentException("--max-states must be from 1 to " + MAX_STATE_LIMIT);
    }
    return new Checker(net, projecting, states);
  }

  /**
   * Aligns each variant, on all cores. Start and end are added to each case if the net has such
   * transitions.
   *
   * @throws UnreachableMarkingException if the net has no complete run
   * @throws LimitException if the search for such a run meets its limit
   */
  public Conformance check(EventLog log, Progress progress) {
    try {
      return new Check(net, log, projecting, progress).run(stateLimit);
    } catch (ArithmeticException e) {
      throw new LimitException("A place holds more than 2,147,483,647 tokens; lower the weights");
    }
  }
}
