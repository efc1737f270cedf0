package org.penumbra.conformance;

/**
 * How the cases, as they were logged, break one place.
 *
 * @param place the name of the place
 * @param cases the cases that break it
 * @param missing the tokens that they lack
 * @param remaining the tokens that they leave
 */
public record PlaceDeviation(String place, long cases, long missing, long remaining) {}
