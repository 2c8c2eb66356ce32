package io.polyflux.simulation;

/**
 * The distance from an exact solution. The first three measure cell averages, weighted by area; the last integrates
 * the error of each cell's polynomial.
 */
public record ErrorNorms(double l1, double l2, double linf, double l2Pointwise) {}
