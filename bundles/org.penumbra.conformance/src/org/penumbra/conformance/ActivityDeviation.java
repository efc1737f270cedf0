package org.penumbra.conformance;

/** The moves on one activity, over all cases. */
public record ActivityDeviation(
    String activity, long synchronous, long logMoves, long modelMoves) {}
