package io.polyflux.time;

/**
 * The aim of a run that ends when nothing changes any more.
 *
 * @param tolerance the relative {@link Residual} at which it has converged
 * @param localSteps whether each cell takes its own stable step, so that only the last state means anything
 */
public record Steady(double tolerance, boolean localSteps) {}
