package org.penumbra.conformance;

import java.util.List;

/**
 * A variant that does not fit a place.
 *
 * @param trace its activities, with [start] and [end]
 * @param cases how many cases follow it
 * @param position the event that lacks a token, or else the one that gave the oldest token left
 * @param starved whether a token is lacking; if not, tokens are left at the end
 */
public record Violation(List<String> trace, int cases, int position, boolean starved) {}
